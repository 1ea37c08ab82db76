import { Option, type Command } from 'commander';
import type { Result } from '@shared/results/result';
import { rowRecord } from '@shared/results/table';
import type { Services } from '../console/services';

export interface PrintFlags {
  readonly format: 'table' | 'json' | 'csv' | 'xml';
}

/** `xml` is the reply as received, in UTF-8. It is given when the format is xml and the result came as XML. */
export type Printer = (result: Result, xml?: readonly Uint8Array[]) => Promise<void>;

export function addPrintOptions(command: Command): Command {
  return command.addOption(
    new Option('--format <format>', 'how to print results').choices(['table', 'json', 'csv', 'xml']).default('table'),
  );
}

/** Called before anything is sent, so that a wrong flag stops the run. */
export const createPrinter: (flags: PrintFlags, services: Services) => Promise<Printer> = () =>
  Promise.resolve(({ outcome, reply: { table } }) => {
    const rows = Array.from({ length: table.rowCount }, (_, row) => rowRecord(table, row));
    console.log(JSON.stringify({ outcome, rows }));
    return Promise.resolve();
  });
