import { chmodSync, copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import react from '@vitejs/plugin-react';
import { build as bundleForNode } from 'esbuild';
import { build as bundleForBrowser } from 'vite';
import { contentSecurityPolicy } from '../shared/content-security-policy.js';
import { licencesOf } from './licences.js';
import { builtStamp, root } from './set-up.js';

const dist = join(root, 'dist');
rmSync(dist, { recursive: true, force: true });

// The targets are those of Electron 25, the oldest runtime that the tests use.
const [forNode, forBrowser] = await Promise.all([
  bundleForNode({
    absWorkingDir: root,
    entryPoints: {
      cli: 'electron/cli/main.ts',
      main: 'electron/desktop/main.ts',
      preload: 'electron/desktop/preload.ts',
    },
    outdir: 'dist/node',
    outExtension: { '.js': '.cjs' },
    bundle: true,
    platform: 'node',
    target: 'node18',
    external: ['electron', 'bufferutil', 'utf-8-validate'],
    minifyWhitespace: true,
    lineLimit: 200,
    metafile: true,
    logLevel: 'warning',
  }),
  bundleForBrowser({
    configFile: false,
    root: join(root, 'renderer'),
    base: './',
    logLevel: 'warn',
    resolve: { alias: { '@shared': join(root, 'shared') } },
    plugins: [
      react(),
      { name: 'policy', transformIndexHtml: (html) => html.replace('CONTENT_SECURITY_POLICY', contentSecurityPolicy) },
    ],
    build: {
      outDir: join(dist, 'renderer'),
      emptyOutDir: false,
      target: 'chrome114',
      chunkSizeWarningLimit: 4000,
      reportCompressedSize: false,
    },
  }),
]);

const bundledFiles = [
  ...Object.keys(forNode.metafile.inputs),
  ...[forBrowser]
    .flat()
    .flatMap((built) => ('output' in built ? built.output : []))
    .flatMap((file) => (file.type === 'chunk' ? file.moduleIds : [])),
].filter((id) => !/^(\0|\(disabled\))/.test(id));
writeFileSync(join(dist, 'THIRD-PARTY-LICENCES.txt'), licencesOf(bundledFiles.map((file) => resolve(root, file))));

copyFileSync(join(root, 'renderer', 'icon.png'), join(dist, 'icon.png'));
chmodSync(join(dist, 'node', 'cli.cjs'), 0o755);
writeFileSync(builtStamp, '');
