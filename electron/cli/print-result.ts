import type { Command } from 'commander';
import { contentOf, writeReplyText } from '@shared/om/writer';
import type { Chunk } from '@shared/results/export/chunks';
import { csvChunks } from '@shared/results/export/csv';
import { jsonChunks } from '@shared/results/export/json';
import { messagesText, textChunks } from '@shared/results/export/text';
import { present, type Presentation } from '@shared/results/presentation';
import type { Result } from '@shared/results/result';
import { allViews, findView } from '@shared/results/saved-view';
import { describeMessages, presentResult } from '@shared/results/study';
import { plainView, type View } from '@shared/results/view';
import type { Services } from '../console/services';
import { Views } from '../console/views';
import { formatOption } from './arguments';
import { usageError } from './exit-codes';
import { say, write } from './output';
import { notesOn } from './print-result-notes';

export interface PrintFlags {
  readonly format: 'table' | 'json' | 'csv' | 'xml';
  readonly view?: string;
  readonly differences?: true;
}

/** `xml` is the reply as received, in UTF-8. It is given when the format is xml and the result came as XML. */
export type Printer = (result: Result, xml?: readonly Uint8Array[]) => Promise<void>;

export function addPrintOptions(command: Command): Command {
  return command
    .addOption(formatOption('how to print results', ['json', 'csv', 'xml']))
    .option('--view <name>', 'sort, filter and group by a saved view')
    .option('--differences', 'mark what differs between members');
}

/** Called before anything is sent, so that a wrong flag stops the run. */
export async function createPrinter(flags: PrintFlags, { storage }: Pick<Services, 'storage'>): Promise<Printer> {
  const { format } = flags;
  if (format === 'xml' && (flags.view !== undefined || flags.differences)) {
    throw usageError('--format xml prints the reply as received, so it takes neither --view nor --differences.');
  }
  const saved = flags.view === undefined ? plainView : await savedView(flags.view, new Views(storage));
  const turnedOn = flags.differences && saved.differences.scope === 'off';
  const view: View = turnedOn ? { ...saved, differences: { ...plainView.differences, scope: 'all' } } : saved;
  let separator = '';

  return async (result, xml) => {
    const shown = presentResult(result, view);
    // A script can rely on the columns, whatever their values happen to be.
    const forScripts = flags.view === undefined ? { ...shown, columns: shown.table.columns } : shown;
    const { messages } = result.reply;
    if (format === 'xml') await print(xmlOf(result, xml));
    else if (format === 'json') await print(textOf(jsonChunks(forScripts, result)));
    else if (format === 'csv') await print([separator], csvOf(result, forScripts));
    else await print([separator], textOf(textChunks(shown)), [messagesText(messages)]);
    separator = '\n';
    for (const note of notesOn(result, shown, format === 'table' ? 'always' : 'trouble')) say(note);
  };
}

async function savedView(name: string, views: Views): Promise<View> {
  const all = allViews(await views.library());
  const found = findView(all, name);
  if (found) return found.view;
  throw usageError(`There is no view named "${name}". The views are: ${all.map((each) => each.name).join(', ')}.`);
}

function* textOf(chunks: Iterable<Chunk>): Generator<string> {
  for (const { data } of chunks) yield data;
}

function csvOf({ reply }: Result, shown: Presentation): Generator<string> {
  const hasOnlyMessages = reply.table.columns.length === 0 && reply.messages.length > 0;
  const rows = hasOnlyMessages ? present(describeMessages(reply.messages), plainView) : shown;
  return textOf(csvChunks(rows, { delimiter: ',', newline: '\n' }));
}

/** A result that did not come as XML is written as OM would have written it. */
function* xmlOf({ reply }: Result, received: readonly Uint8Array[] | undefined): Generator<string> {
  const decoder = new TextDecoder();
  let last = '\n';
  const pieces = received ?? writeReplyText(contentOf(reply), '\n');
  for (const piece of pieces) {
    const text = typeof piece === 'string' ? piece : decoder.decode(piece, { stream: true });
    last = text || last;
    yield text;
  }
  if (!last.endsWith('\n')) yield '\n';
}

async function print(...parts: readonly Iterable<string>[]): Promise<void> {
  for (const part of parts) for (const text of part) if (!(await write(text))) return;
}
