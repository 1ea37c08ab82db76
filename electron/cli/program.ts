import { Command, CommanderError } from 'commander';
import { messageOf } from '@shared/errors';
import { version } from '../../package.json';
import { refuseRepeatedFlags } from './arguments';
import { addBackoutCommand } from './backout';
import { addBaselineCommand } from './baseline';
import { addCheckCommand } from './check';
import { addCompareCommand } from './compare';
import { openDesktop } from './desktop';
import { CliError, exitCodes, raiseExitCode } from './exit-codes';
import { addJournalCommand } from './journal';
import { say } from './output';
import { addRunCommand } from './run';
import { addShowCommand } from './show';
import { addSimulateCommand } from './simulate';
import { addWebCommand } from './web';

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

function createProgram(): Command {
  const program = new Command('plexdesk')
    .description('An operations console for IBM IMS. With no subcommand, it opens the desktop app.')
    .version(version)
    .exitOverride()
    .showHelpAfterError('Add --help for usage.');
  for (const add of subcommands) add(program);
  refuseRepeatedFlags(program);
  return program;
}

/** Does what the arguments say, and leaves its verdict in `process.exitCode`. */
export async function runProgram(words: readonly string[]): Promise<void> {
  try {
    await (words.length > 0 ? createProgram().parseAsync(words, { from: 'user' }) : openDesktop());
  } catch (error) {
    if (error instanceof CommanderError) {
      if (error.exitCode !== 0) raiseExitCode(exitCodes.usage);
      return;
    }
    say(`plexdesk: ${messageOf(error)}`);
    raiseExitCode(error instanceof CliError ? error.exitCode : exitCodes.failed);
  }
}
