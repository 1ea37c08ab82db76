import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root, runOrExit } from './set-up.js';

// For a global install from git, npm runs this in a temporary clone, without having installed the build tools there.
if (!existsSync(join(root, 'node_modules', 'vite'))) {
  if (root.includes('git-clone') && process.env.npm_config_install_links !== 'true') {
    console.error('Add --install-links. Without it, npm links plexdesk to a clone that it then deletes.');
    process.exit(1);
  }
  const local = ['--global=false', '--location=project', '--include=dev', '--ignore-scripts'];
  runOrExit('npm', ['ci', '--prefix=.', ...local], { shell: process.platform === 'win32' });
}
await import('./build.js');
