import { csvLine, lineNames, lineRecord } from '@shared/changes/journal-export';
import { linesIn } from '@shared/changes/lines';
import { assess, type CommandPreview, type Preview } from '@shared/changes/preview';
import { checkCommand, isError } from '@shared/commands/check';
import { previewText } from './change-text';
import { exitCodes, raiseExitCode } from './exit-codes';
import { say, write, writeJson } from './output';

/** Prints the result of `--dry-run` for one command. A command that `check` would fail does not pass here either. */
export async function printPreview(preview: Preview, one: CommandPreview, format: string): Promise<void> {
  const { command, members, lines, notes } = one;
  if (format === 'table') await write(`${previewText(preview, one)}\n`);
  else if (format === 'csv') {
    const rows = Array.from(linesIn(lines), lineRecord).map((line) => [
      command,
      ...lineNames.map((name) => line[name]),
    ]);
    const headings = one === preview.commands[0] ? [['command', ...lineNames]] : [];
    await write([...headings, ...rows].map(csvLine).join(''));
    for (const { text } of notes) say(text);
  } else {
    const { name: plex, simulated } = preview.plex;
    const facts = { command, plex, simulated, route: members, dryRun: true };
    const confirmation = assess(preview.plex, [one]).concerns;
    const values = Array.from(linesIn(lines), lineRecord);
    await writeJson(`${JSON.stringify({ ...facts, confirmation, preview: values, notes })}\n`);
  }
  const fault = checkCommand(command).find(isError);
  if (!fault) return;
  say(`plexdesk: ${command}: ${fault.message} ${fault.remedy}`);
  raiseExitCode(exitCodes.failed);
}
