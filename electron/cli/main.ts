#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { codeOf, messageOf } from '@shared/errors';
import { version } from '../../package.json';
import { addBackoutCommand } from './backout';
import { addBaselineCommand } from './baseline';
import { addCheckCommand } from './check';
import { addCompareCommand } from './compare';
import { openDesktop } from './desktop';
import { CliError, exitCodes, raiseExitCode } from './exit-codes';
import { addJournalCommand } from './journal';
import { addRunCommand } from './run';
import { addShowCommand } from './show';
import { addSimulateCommand } from './simulate';
import { addWebCommand } from './web';

const program = new Command('plexdesk')
  .description('An operations console for IBM IMS. With no subcommand, it opens the desktop app.')
  .version(version)
  .exitOverride()
  .showHelpAfterError('Add --help for usage.');

const subcommands = [
  addWebCommand,
  addRunCommand,
  addCheckCommand,
  addShowCommand,
  addCompareCommand,
  addBaselineCommand,
  addJournalCommand,
  addBackoutCommand,
  addSimulateCommand,
];
for (const add of subcommands) add(program);

// A reader such as `head` may close the pipe early. Commands that remain must still be sent and recorded.
process.stdout.on('error', (error) => {
  if (codeOf(error) !== 'EPIPE') throw error;
});

(process.argv.length > 2 ? program.parseAsync() : openDesktop()).catch((error: unknown) => {
  if (error instanceof CommanderError) {
    if (error.exitCode !== 0) raiseExitCode(exitCodes.usage);
    return;
  }
  console.error(`plexdesk: ${messageOf(error)}`);
  raiseExitCode(error instanceof CliError ? error.exitCode : exitCodes.failed);
});
