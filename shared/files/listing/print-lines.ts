import { excerpt, FileError } from '../file-error';

/** A line of a listing that is neither blank nor page furniture. */
export interface PrintLine {
  readonly number: number;
  readonly text: string;
  /** Among the first lines of a page, where a site's own page heading may stand. */
  readonly atPageTop: boolean;
}

const PAGE_TOP_LINES = 3;
const LONGEST_LINE = 8192;

/** A transaction may be called PAGE, so the word counts only at the end of a line. */
const PAGE_NUMBER = /(^| )PAGE:? +\d+( +OF +\d+)?$/i;

const furniture = [
  PAGE_NUMBER,
  /Single Point of Control/i,
  /^[\s=_*-]+$/,
  /^[\s*-]*(Top|Bottom|End) of (data|report|listing)[\s*-]*$/i,
  /^\s*P?F\d+=\w/,
  /^\s*(Command ===>|File +Action +Manage)/,
];

function expandTabs(line: string): string {
  if (!line.includes('\t')) return line;
  return line.split('\t').reduce((done, part) => done.padEnd((Math.floor(done.length / 8) + 1) * 8) + part);
}

/** Removes carriage control, page headings, rules and blank lines. Columns keep their places. */
export function printLines(text: string): PrintLine[] {
  const records = text.split('\n');
  // The job's own log, above the first response, may have been saved without carriage control.
  const first = Math.max(
    records.findIndex((record) => /MbrName|(Log|Response) for:/i.test(record)),
    0,
  );
  const controlled = records.slice(first).every((record) => /^\f?([ 01+-]|$)/.test(record));
  const lines: PrintLine[] = [];
  let sincePageTop = Infinity;

  records.forEach((record, index) => {
    const printed = expandTabs(record.replaceAll('\f', '')).trimEnd();
    if (printed.length > LONGEST_LINE) {
      throw new FileError(
        `it is longer than ${LONGEST_LINE} characters, the limit for a listing. It reads: ${excerpt(printed)}`,
        index + 1,
      );
    }
    const control = controlled && index >= first ? printed.charAt(0) : '';
    const line = printed.slice(control.length);
    if (control === '1' || record.includes('\f')) sincePageTop = 0;
    const overprinted = control === '+' && line === lines.at(-1)?.text;
    if (line === '' || overprinted) return;
    if (PAGE_NUMBER.test(line)) sincePageTop = 0;
    const atPageTop = sincePageTop++ < PAGE_TOP_LINES;
    if (!furniture.some((pattern) => pattern.test(line))) lines.push({ number: index + 1, text: line, atPageTop });
  });
  return lines;
}
