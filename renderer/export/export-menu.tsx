import { Printer } from 'lucide-react';
import type { Chunk } from '@shared/results/export/chunks';
import { csvChunks, delimiters } from '@shared/results/export/csv';
import { htmlChunks, messagesHtml, type PageSetup } from '@shared/results/export/html';
import { jsonChunks } from '@shared/results/export/json';
import { reportOf, type Report } from '@shared/results/export/report';
import { messagesText } from '@shared/results/export/text';
import { xlsxChunks } from '@shared/results/export/xlsx';
import type { Result } from '@shared/results/result';
import { presentResult } from '@shared/results/study';
import { plainView } from '@shared/results/view';
import { host } from '../host/host';
import type { TableStore } from '../results/table/table-store';
import { formatDate } from '../ui/format';
import { MenuButton, type MenuItem } from '../ui/menu';
import { notify } from '../ui/notifications';
import { t } from './messages';
import { askDelimiter, askPageSetup } from './options';
import { produce } from './produce';

/** Several hundred pages. A browser lays a print out in one go, and cannot be stopped meanwhile. */
const MOST_PRINTED_CELLS = 250_000;
/** Without it, Excel takes UTF-8 for the local code page. */
const BYTE_ORDER_MARK = '\ufeff';

export function fileNameFor({ title }: Report, extension: string): string {
  const words = title.match(/[\p{L}\d]+/gu) ?? [];
  return `${[...words.slice(0, 2), formatDate(Date.now())].join('-').toLowerCase()}.${extension}`;
}

async function save(report: Report, extension: string, chunks: Iterable<Chunk<string | Uint8Array>>, rowCount = 0) {
  const blob = await produce(chunks, rowCount);
  const name = fileNameFor(report, extension);
  if (blob && (await host.saveFile(name, new Uint8Array(await blob.arrayBuffer())))) notify(t('saved'));
}

async function toPaper(
  purpose: 'print' | 'pdf',
  report: Report,
  page: (setup: PageSetup) => Promise<string | undefined> | string,
) {
  const setup = await askPageSetup(purpose);
  const html = setup && (await page(setup));
  if (!html) return;
  if (purpose === 'print') await host.print(html);
  else if (await host.savePdf(fileNameFor(report, 'pdf'), html)) notify(t('saved'));
}

export const tableFormats = ['csv', 'xlsx', 'json', 'html', 'pdf', 'print'] as const;

/** Exports what the view shows at this moment. */
export async function exportTable(store: TableStore, format: (typeof tableFormats)[number]): Promise<void> {
  const { shown, source } = store.getState();
  const { report } = source;
  const rowCount = shown.rows.length;
  if (format === 'xlsx') return save(report, format, xlsxChunks(shown, report), rowCount);
  if (format === 'json') return save(report, format, jsonChunks(shown, source.result), rowCount);
  if (format === 'html') return save(report, format, htmlChunks(shown, report), rowCount);
  if (format === 'csv') {
    const name = await askDelimiter();
    if (!name) return;
    const options = { delimiter: delimiters[name], newline: '\r\n' } as const;
    return save(report, format, after(BYTE_ORDER_MARK, csvChunks(shown, options)), rowCount);
  }
  const cells = rowCount * shown.columns.length;
  if (cells > MOST_PRINTED_CELLS) throw new Error(t('tooLongForPaper', { cells, most: MOST_PRINTED_CELLS }));
  return toPaper(format, report, async (setup) => (await produce(htmlChunks(shown, report, setup), rowCount))?.text());
}

function* after(data: string, chunks: Iterable<Chunk>): Generator<Chunk> {
  yield { data, progress: 0 };
  yield* chunks;
}

export function ExportMenu({ store }: { readonly store: TableStore }) {
  const items = tableFormats.map((format) => ({
    label: t(`${format}Item`),
    icon: format === 'print' ? Printer : undefined,
    run: () => exportTable(store, format),
  }));
  return <MenuButton label={t('export')} sections={[items.slice(0, -2), items.slice(-2)]} />;
}

/** For type-1 output. `messages` are those on show. */
export function MessagesExportMenu({
  result,
  messages,
}: { readonly result: Result } & Pick<Result['reply'], 'messages'>) {
  const report = reportOf(result);
  const narrowed = { ...result, reply: { ...result.reply, messages } };
  const page = (setup?: PageSetup) => messagesHtml(messages, report, setup);
  const files: MenuItem[] = [
    { label: t('textItem'), run: () => save(report, 'txt', after(messagesText(messages), [])) },
    { label: t('jsonItem'), run: () => save(report, 'json', jsonChunks(presentResult(result, plainView), narrowed)) },
    { label: t('htmlItem'), run: () => save(report, 'html', after(page(), [])) },
  ];
  const paper: MenuItem[] = [
    { label: t('pdfItem'), run: () => toPaper('pdf', report, page) },
    { label: t('printItem'), icon: Printer, run: () => toPaper('print', report, page) },
  ];
  return <MenuButton label={t('export')} sections={[files, paper]} />;
}
