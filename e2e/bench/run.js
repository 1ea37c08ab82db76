import { join } from 'node:path';
import { root, runOrExit, setUp } from '../../scripts/set-up.js';

setUp();
// Only now is node_modules sure to exist.
const { build } = await import('esbuild');
const { default: which } = await import('which');

// As deep as e2e/support, whose files find the project from where they are.
const outdir = join(root, 'test-results', 'bench');
const common = { absWorkingDir: join(root, 'e2e', 'bench'), outdir, bundle: true, format: 'esm', logLevel: 'warning' };
await Promise.all([
  build({
    ...common,
    entryPoints: { main: 'main.ts', probe: 'probe.ts', server: 'baseline/server.ts' },
    platform: 'node',
    packages: 'external',
  }),
  build({
    ...common,
    entryPoints: { page: 'baseline/page.tsx' },
    minify: true,
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"' },
  }),
]);

const command = [process.execPath, join(outdir, 'main.js'), ...process.argv.slice(2)];
const needsDisplay = process.platform === 'linux' && !process.env.DISPLAY && which.sync('xvfb-run', { nothrow: true });
const [program, ...args] = needsDisplay ? ['xvfb-run', '-a', ...command] : command;
runOrExit(program, args, { cwd: process.env.INIT_CWD ?? process.cwd() });
