import { pathToFileURL } from 'node:url';
import { join } from 'node:path';
import { root, setUp } from './set-up.js';

setUp();
await import(pathToFileURL(join(root, 'dist', 'node', 'cli.cjs')).href);
