import { cell, type ColumnHeader, type Table } from '../results/table';
import type { MemberError, Reply, SecurityRefusal } from './reply';
import { parseOmTime, todClock } from './time';
import { escapeXml } from './xml-text';

export interface WrittenColumn extends ColumnHeader {
  /** OM's `len`. Values are padded to it, as members pad them. Without it the length is variable. */
  readonly width?: number;
}

/** Values in the order of the columns. `undefined` leaves the item out of the row. */
export type WrittenRow = readonly (string | number | undefined)[];

export interface ReplyContent extends Partial<Omit<Reply, 'table' | 'errors'>> {
  readonly errors?: readonly (MemberError & { readonly type?: string; readonly subtype?: string })[];
  readonly columns?: readonly WrittenColumn[];
  /** Read once, as the chunks are taken. */
  readonly rows?: Iterable<WrittenRow>;
}

const CHUNK_CHARACTERS = 64 * 1024;

function element(name: string, text: string | undefined, width = 0): string {
  return text ? `<${name}>${escapeXml(text.padEnd(width))}</${name}>` : '';
}

function section(name: string, ...parts: readonly string[]): string {
  const content = parts.join('');
  return content === '' ? '' : `<${name}>${content}</${name}>`;
}

const memberTag = (name: string) => `<mbr name="${escapeXml(name.padEnd(8))}">`;

function sequence(name: string, stamp = ''): string {
  const time = parseOmTime(stamp);
  return time === undefined ? '' : element(name, todClock(time));
}

function refusalSection(refusal: SecurityRefusal | undefined): string {
  if (!refusal) return '';
  const exit = section('exit', element('rc', refusal.exitRc), element('userdata', refusal.exitData));
  const racf = element('racfrc', refusal.racfRc) + element('racfrsn', refusal.racfRsn);
  return `<cmdsecerr>${exit}${section('saf', element('rc', refusal.safRc), racf)}</cmdsecerr>`;
}

function headerElement(column: WrittenColumn): string {
  const numeric = column.type === 'number' || column.id === 'CC';
  const attributes = {
    slbl: column.id,
    llbl: column.label,
    scope: column.scope === 'global' ? 'GBL' : 'LCL',
    sort: column.sortDirection === 'descending' ? 'd' : column.sortPriority > 0 ? 'a' : 'n',
    key: String(column.sortPriority),
    scroll: column.pinned ? 'no' : 'yes',
    len: String(column.width ?? '*'),
    dtype: numeric ? 'INT' : 'CHAR',
    align: numeric ? 'right' : 'left',
    ...(column.hideWhenBlank && { skipb: 'yes' }),
  };
  const pairs = Object.entries(attributes).map(([name, value]) => `${name}="${escapeXml(value)}"`);
  return `<hdr ${pairs.join(' ')} />`;
}

function preamble(content: ReplyContent, lineEnd: string): string {
  const errors = (content.errors ?? []).map((error) => {
    const kind = element('typ', error.type, 8) + element('styp', error.subtype, 8);
    const codes = element('rc', error.rc) + element('rsn', error.rsn) + element('rsntxt', error.text);
    return `${memberTag(error.member)}${kind}${codes}</mbr>`;
  });
  const parts = [
    '<?xml version="1.0"?>',
    '<!DOCTYPE imsout SYSTEM "imsout.dtd">',
    '<imsout>',
    section(
      'ctl',
      element('omname', content.omName, 8),
      element('statime', content.hostStart),
      element('stotime', content.hostStop),
      sequence('staseq', content.hostStart),
      sequence('stoseq', content.hostStop),
      element('rc', content.rc),
      element('rsn', content.rsn),
      element('rsnmsg', content.reasonId),
      element('rsntxt', content.reasonText),
    ),
    section('cmderr', ...errors),
    refusalSection(content.refusal),
    section(
      'cmd',
      element('master', content.master, 8),
      element('userid', content.userId, 8),
      element('verb', content.verb, 4),
      element('kwd', content.keyword, 16),
      element('input', content.input),
    ),
    ...(content.columns?.length ? ['<cmdrsphdr>', ...content.columns.map(headerElement), '</cmdrsphdr>'] : []),
  ];
  return parts.map((part) => (part === '' ? '' : part + lineEnd)).join('');
}

function balanced(value: string): boolean {
  let depth = 0;
  for (const character of value) {
    if (character === '(') depth++;
    else if (character === ')' && --depth < 0) return false;
  }
  return depth === 0;
}

/** A parenthesis without a partner would end the item, so it becomes a character reference. */
function escapeValue(value: string): string {
  if (!/[&<>()]/.test(value)) return value;
  const escaped = escapeXml(value);
  return balanced(value) ? escaped : escaped.replaceAll('(', '&#40;').replaceAll(')', '&#41;');
}

/** Most columns hold few values, so their items are formatted once. */
function itemWriter({ id, type, width = 0 }: WrittenColumn): (value: string | number) => string {
  const label = escapeXml(id);
  const numeric = type === 'number' || id === 'CC';
  const known = new Map<string | number, string>();
  const format = (text: string) => `${label}(${escapeValue(numeric ? text.padStart(width) : text.padEnd(width))}) `;
  return (value) => {
    if (known.size > 1000) return format(String(value));
    let item = known.get(value);
    if (item === undefined) known.set(value, (item = format(String(value))));
    return item;
  };
}

function* elements(content: ReplyContent, lineEnd: string): Generator<string> {
  yield preamble(content, lineEnd);
  const writers = (content.columns ?? []).map(itemWriter);
  if (writers.length > 0) {
    yield `<cmdrspdata>${lineEnd}`;
    for (const row of content.rows ?? []) {
      let text = '<rsp>';
      for (let index = 0; index < writers.length; index++) {
        const value = row[index];
        if (value !== undefined) text += writers[index]?.(value) ?? '';
      }
      yield `${text}</rsp>${lineEnd}`;
    }
    yield `</cmdrspdata>${lineEnd}`;
  }
  if (content.messages?.length) {
    yield `<msgdata>${lineEnd}`;
    for (const { member, lines } of content.messages) {
      yield memberTag(member) + lineEnd;
      for (const line of lines) yield `<msg>${escapeXml(line)}</msg>${lineEnd}`;
      yield `</mbr>${lineEnd}`;
    }
    yield `</msgdata>${lineEnd}`;
  }
  // A reply that broke off stays broken off, or saving it would turn it into a success.
  if (content.whole !== false) yield `</imsout>${lineEnd}`;
}

/** The document in pieces of about 64 KB. OM writes no line ends; pass one for a document that people read. */
export function* writeReplyText(content: ReplyContent, lineEnd = ''): Generator<string> {
  let text = '';
  for (const part of elements(content, lineEnd)) {
    text += part;
    if (text.length < CHUNK_CHARACTERS) continue;
    yield text;
    text = '';
  }
  if (text !== '') yield text;
}

/** The document as UTF-8 chunks, as a transport delivers it. */
export function* writeReply(content: ReplyContent): Generator<Uint8Array> {
  const encoder = new TextEncoder();
  for (const text of writeReplyText(content)) yield encoder.encode(text);
}

function* rowsOf(table: Table): Generator<WrittenRow> {
  for (let row = 0; row < table.rowCount; row++) yield table.columns.map((column) => cell(column, row));
}

/** For writing a reply that was read. */
export function contentOf({ table, ...rest }: Reply): ReplyContent {
  return { ...rest, columns: table.columns, rows: rowsOf(table) };
}
