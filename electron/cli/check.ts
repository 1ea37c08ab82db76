import type { Command } from 'commander';
import { checkDeck, checkDeckCommand } from '@shared/files/deck/check-deck';
import type { DeckProblem } from '@shared/files/deck/deck';
import { counted } from '@shared/results/presentation';
import { loadDeck, problemLine } from './deck-file';
import { exitCodes, raiseExitCode, usageError } from './exit-codes';
import { inputName } from './input-file';
import { say, write } from './output';

interface Checked {
  readonly source: string;
  readonly commandCount: number;
  readonly problems: readonly DeckProblem[];
}

export function addCheckCommand(program: Command): void {
  program
    .command('check')
    .description('check the syntax of commands, and send nothing')
    .argument('[commands...]')
    .option('--file <deck>', 'read the commands from a Batch SPOC deck; - is standard input')
    .action(async (commands: string[], { file }: { readonly file?: string }) => {
      const checked = commands.map(checkArgument);
      if (file !== undefined) {
        const deck = await loadDeck(file);
        checked.push({ source: inputName(file), commandCount: deck.commands.length, problems: checkDeck(deck) });
      }
      if (checked.length === 0) throw usageError('Give a command, or a deck with --file.');
      await report(checked);
    });
}

/** An argument is one command as it stands, with none of a deck's marks. */
function checkArgument(text: string, index: number): Checked {
  const segments = Array.from(text.matchAll(/^/gm), ({ index: offset }, row) => ({ offset, line: row + 1, column: 1 }));
  const problems = checkDeckCommand({ text, line: 1, lastLine: segments.length, segments });
  return { source: `command ${index + 1}`, commandCount: 1, problems };
}

async function report(checked: readonly Checked[]): Promise<void> {
  for (const { source, problems } of checked)
    for (const problem of problems) await write(`${problemLine(source, problem)}\n`);
  const problems = checked.flatMap((each) => each.problems);
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  const commands = checked.reduce((sum, { commandCount }) => sum + commandCount, 0);
  const found = `${counted(errors, 'error')}, ${counted(problems.length - errors, 'warning')}`;
  say(`Checked ${counted(commands, 'command')}: ${problems.length > 0 ? found : 'no problems'}.`);
  if (errors > 0) raiseExitCode(exitCodes.failed);
}
