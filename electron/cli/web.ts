import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import type { Command } from 'commander';
import { codeOf } from '@shared/errors';
import { dataFolder } from '../storage/storage';
import { serveWeb } from '../web/server';
import { portNumber } from './arguments';
import { usageError } from './exit-codes';
import { interruption } from './interruption';

interface WebFlags {
  readonly port: number;
  readonly open: boolean;
}

export function addWebCommand(program: Command): void {
  program
    .command('web')
    .description('serve the console to a browser on this computer')
    .option('--port <number>', 'the loopback port; 0 picks a free one', portNumber, 0)
    .option('--no-open', 'only print the address')
    .action(serveUntilInterrupted);
}

export async function serveUntilInterrupted({ port, open }: WebFlags): Promise<void> {
  const interrupted = once(interruption(), 'abort');
  const rendererFolder = join(__dirname, '..', 'renderer');
  const host = await serveWeb({ home: dataFolder(), port, rendererFolder }).catch((error: unknown) => {
    if (codeOf(error) !== 'EADDRINUSE') throw error;
    throw usageError(`Port ${port} is in use. Name another, or 0 for a free one.`);
  });
  console.log(host.url);
  console.error('Plexdesk is at the address above, for this computer only. Ctrl+C stops it.');
  if (open && hasDisplay()) openInBrowser(host.url);
  await interrupted;
  await host.close();
}

export function hasDisplay(): boolean {
  return ['win32', 'darwin'].includes(process.platform) || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

function openInBrowser(url: string): void {
  const openers: Partial<Record<NodeJS.Platform, string[]>> = {
    darwin: ['open'],
    win32: ['rundll32', 'url.dll,FileProtocolHandler'],
  };
  const [opener = 'xdg-open', ...args] = openers[process.platform] ?? [];
  spawn(opener, [...args, url], { stdio: 'ignore', detached: true })
    .on('error', () => console.error('No browser could be started: open the address yourself.'))
    .unref();
}
