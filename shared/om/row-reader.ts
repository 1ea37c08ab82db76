import { packedColumn } from '../results/packed-values';
import { columnHeader, type ColumnHeader, type Table } from '../results/table';
import { BLOCK_ROWS, ColumnBuilder } from './column-builder';
import { ReplyLimitError, replyLimits } from './limits';
import { Opening } from './opening';
import { decodeXmlText } from './xml-text';

const BLANK = 0x20;
const OPEN = 0x28;
const CLOSE = 0x29;
const AMPERSAND = 0x26;
const MAX_LABEL_BYTES = 64;

/** The column for text in a row that follows no label. */
const UNLABELLED = 'UNLABELLED';

/** 1 for the bytes that the fast scan of a value must stop at. */
const notable = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(byte === OPEN || byte === CLOSE || byte === AMPERSAND || byte < BLANK || byte > 0x7e),
);

const encoder = new TextEncoder();

class Field {
  readonly cells = new ColumnBuilder();
  readonly opening: Opening;
  /** The field that came next last time. Rows repeat their order, so this spares nearly every look-up. */
  successor: Field | undefined = undefined;
  /** Takes the value when a row repeats this label. */
  twin: Field | undefined = undefined;
  lastRow = -1;

  constructor(readonly label: string) {
    this.opening = new Opening(label);
  }
}

function skipBlanks(bytes: Uint8Array, start: number, end: number): number {
  let at = start;
  while (at < end && (bytes[at] ?? 0) <= BLANK) at++;
  return at;
}

/** Where the parenthesis of a `LABEL(` at `start` is, or -1. */
function openingAt(bytes: Uint8Array, start: number, end: number): number {
  const limit = Math.min(end, start + MAX_LABEL_BYTES);
  let at = start;
  while (at < limit && (bytes[at] ?? 0) > BLANK && bytes[at] !== OPEN && bytes[at] !== CLOSE) at++;
  if (at === start) return -1;
  at = skipBlanks(bytes, at, end);
  return at < end && bytes[at] === OPEN ? at : -1;
}

/** Turns the content of `rsp` elements, `LABEL(value) LABEL(value)`, into columns. */
export class RowReader {
  rowCount = 0;
  private readonly headers = new Map<string, ColumnHeader[]>();
  private readonly fields = new Map<string, Field>();
  private fieldCount = 0;
  private readonly rowStart = new Field('');

  addHeader(header: ColumnHeader): void {
    const same = this.headers.get(header.id);
    if (same) same.push(header);
    else this.headers.set(header.id, [header]);
    this.fieldFor(header.id);
  }

  /** `words` is a view of the same bytes. */
  addRow(bytes: Uint8Array, words: DataView, start: number, end: number): void {
    const row = this.rowCount;
    let previous = this.rowStart;
    let foreseen = false;
    let at = skipBlanks(bytes, start, end);
    while (at < end) {
      let field = previous.successor;
      if (field !== undefined && (foreseen || field.opening.isAt(words, at, end))) {
        at += field.opening.length;
      } else {
        const opening = openingAt(bytes, at, end);
        if (opening < 0) {
          at = this.readUnlabelled(bytes, at, end);
          continue;
        }
        field = previous.successor = this.fieldFor(decodeXmlText(bytes, at, opening).trim());
        at = opening + 1;
      }
      previous = field;
      const { cells } = field.lastRow === row ? this.twinOf(field) : field;
      field.lastRow = row;

      let close = at;
      let lastFour = 0;
      for (; close < end; close++) {
        const byte = bytes[close] ?? 0;
        if (notable[byte] !== 0) break;
        lastFour = (lastFour << 8) | byte;
      }
      const next = skipBlanks(bytes, close + 1, end);
      const expected = field.successor;
      const closed = close < end && bytes[close] === CLOSE;
      foreseen = closed && expected !== undefined && expected.opening.isAt(words, next, end);
      if (foreseen || (closed && (next === end || openingAt(bytes, next, end) >= 0))) {
        if (close - at <= 4) cells.setShort(row, lastFour, words, at, close);
        else cells.set(row, words, at, close);
        at = next;
      } else {
        close = this.endOfValue(bytes, at, end);
        this.setText(cells, bytes, at, close);
        at = skipBlanks(bytes, close + 1, end);
      }
    }
    if (++this.rowCount % BLOCK_ROWS === 0) this.sealBlock();
  }

  finish(): Table {
    const labels = new Set([...this.headers.keys(), ...this.fields.keys()]);
    const taken = new Set(labels);
    const columns = [...labels].flatMap((label) =>
      this.withTwins(this.fieldFor(label)).map((field, index) => {
        let id = label;
        for (let suffix = index + 1; index > 0 && taken.has(id); suffix++) id = `${label}_${suffix}`;
        taken.add(id);
        const header = this.headers.get(label)?.[index] ?? columnHeader(id);
        return packedColumn({ ...header, id, codes: field.cells.codes(this.rowCount) }, field.cells.values.packed());
      }),
    );
    return { rowCount: this.rowCount, columns };
  }

  /** The parenthesis that closes a value which may hold parentheses of its own; `end` if there is none. */
  private endOfValue(bytes: Uint8Array, start: number, end: number): number {
    let depth = 1;
    let lastClose = end;
    let beforeKnownLabel = -1;
    let beforeAnyLabel = -1;
    for (let at = start; at < end; at++) {
      if (bytes[at] === OPEN) depth++;
      if (bytes[at] !== CLOSE) continue;
      depth--;
      lastClose = at;
      const next = skipBlanks(bytes, at + 1, end);
      const opening = openingAt(bytes, next, end);
      if (depth <= 0 && (next === end || opening >= 0)) return at;
      if (opening < 0 || next === at + 1 || beforeKnownLabel >= 0) continue;
      if (beforeAnyLabel < 0) beforeAnyLabel = at;
      if (this.fields.has(decodeXmlText(bytes, next, opening).trim())) beforeKnownLabel = at;
    }
    if (beforeKnownLabel >= 0) return beforeKnownLabel;
    if (this.headers.size === 0 && beforeAnyLabel >= 0) return beforeAnyLabel;
    return skipBlanks(bytes, lastClose + 1, end) >= end ? lastClose : end;
  }

  private readUnlabelled(bytes: Uint8Array, start: number, end: number): number {
    let stop = start + 1;
    while (stop < end && !(bytes[stop - 1] === BLANK && openingAt(bytes, stop, end) >= 0)) stop++;
    const field = this.fieldFor(UNLABELLED);
    field.lastRow = this.rowCount;
    this.setText(field.cells, bytes, start, stop);
    return stop;
  }

  /** Going through a string gives `&amp;` and a bare `&` the same bytes, so that values stay distinct. */
  private setText(cells: ColumnBuilder, bytes: Uint8Array, start: number, end: number): void {
    const text = encoder.encode(decodeXmlText(bytes, start, end).trim());
    cells.set(this.rowCount, new DataView(text.buffer, text.byteOffset), 0, text.length);
  }

  private fieldFor(label: string): Field {
    let field = this.fields.get(label);
    if (!field) this.fields.set(label, (field = this.newField(label)));
    return field;
  }

  private twinOf(field: Field): Field {
    let twin = field;
    while (twin.lastRow === this.rowCount) twin = twin.twin ??= this.newField(field.label);
    twin.lastRow = this.rowCount;
    return twin;
  }

  private withTwins(field: Field): Field[] {
    return field.twin ? [field, ...this.withTwins(field.twin)] : [field];
  }

  private newField(label: string): Field {
    if (++this.fieldCount > replyLimits.columns) throw new ReplyLimitError(replyLimits.columns, 'columns');
    this.checkSize();
    return new Field(label);
  }

  private sealBlock(): void {
    this.checkSize();
    for (const first of this.fields.values()) {
      for (const { cells } of this.withTwins(first)) cells.seal(this.rowCount - BLOCK_ROWS, BLOCK_ROWS);
    }
  }

  private checkSize(): void {
    if (this.rowCount > replyLimits.rows) throw new ReplyLimitError(replyLimits.rows, 'rows');
    if (this.rowCount * this.fieldCount > replyLimits.cells) throw new ReplyLimitError(replyLimits.cells, 'cells');
  }
}
