import { basename } from 'node:path';
import type { Command } from 'commander';
import { fileLimits } from '@shared/files/file-error';
import { readFileContent, type FileResult } from '@shared/files/open-file';
import { newResultId } from '../console/history/history';
import { exitCodeOf, raiseExitCode, usageError } from './exit-codes';
import { inputName, readInput } from './input-file';
import { say } from './output';
import { addPrintOptions, createPrinter, type PrintFlags } from './print-result';
import { withServices } from './with-services';

export function addShowCommand(program: Command): void {
  const show = program
    .command('show')
    .description('read a saved reply, listing or result')
    .argument('<file>', 'OM XML, a SPOC listing, or a CSV or JSON export; - is standard input');
  addPrintOptions(show).action((path: string, flags: PrintFlags) =>
    withServices(async (services) => {
      const print = await createPrinter(flags, services);
      for (const { result, xml } of await readResultFile(path)) {
        await print(result, xml && flags.format === 'xml' ? [xml] : undefined);
        raiseExitCode(exitCodeOf(result));
      }
    }),
  );
}

/** Notes on how the file was read go to standard error. */
async function readResultFile(path: string): Promise<readonly FileResult[]> {
  const name = inputName(path);
  const content = await readInput(path, fileLimits.xmlBytes, (bytes) =>
    readFileContent(bytes, basename(name), newResultId),
  );
  if (content.kind === 'deck') {
    throw usageError(`${name} holds commands, not results. Use plexdesk check --file or plexdesk run --file.`);
  }
  for (const note of [...content.notes, ...content.caveats]) say(`plexdesk: ${note}`);
  return content.results;
}
