#!/usr/bin/env node
import { exitCodes, raiseExitCode } from './exit-codes';
import { guardOutput, say } from './output';
import { runProgram } from './program';

/** Node ends with code 0 when all that is left is a promise that nothing will settle. */
function reportUnfinished(): void {
  say('plexdesk: It ended before its work was done. See what was sent with: plexdesk journal');
  raiseExitCode(exitCodes.uncertain);
}

guardOutput();
process.once('beforeExit', reportUnfinished);
void runProgram(process.argv.slice(2)).then(() => process.off('beforeExit', reportUnfinished));
