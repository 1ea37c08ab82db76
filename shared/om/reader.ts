import { ReplyLimitError, replyLimits } from './limits';
import type { Reply } from './reply';
import { ReplyBuilder } from './reply-builder';
import { decodeXmlText } from './xml-text';

const LESS = 0x3c;
const GREATER = 0x3e;
const EQUALS = 0x3d;
const QUOTE = 0x22;
const SLICE_BYTES = 64 * 1024;
const EXCERPT_BYTES = 400;

const encoder = new TextEncoder();
const decoder = new TextDecoder();
const ROW_START = encoder.encode('<rsp>');
const ROW_END = encoder.encode('</rsp>');

export class NotOmReplyError extends Error {
  constructor(readonly text: string) {
    super(text === '' ? 'This is no OM reply: it is empty.' : `This is no OM reply. It reads: ${text}`);
  }
}

function startsAt(bytes: Uint8Array, start: number, wanted: Uint8Array): boolean {
  for (let at = 0; at < wanted.length; at++) if (bytes[start + at] !== wanted[at]) return false;
  return true;
}

/**
 * Reads an `imsout` document from UTF-8 chunks cut anywhere. It is no XML parser on purpose: replies hold NUL bytes
 * and bare `&` and `<`, and a reply that breaks off must still yield its whole rows.
 */
export class ReplyReader {
  private readonly builder = new ReplyBuilder();
  private stage: 'before' | 'inside' | 'ended' | 'abandoned' = 'before';
  private lostRow = false;
  private foreignTag = false;
  private readonly excerpt: number[] = [];

  private buffer: Uint8Array;
  private words: DataView;
  private length = 0;
  private discarded = 0;
  /** Where the unfinished tag or text begins, and how far it has been searched. */
  private start = 0;
  private cursor = 0;
  private quoted = false;
  /** The element whose text is being read. Nothing but its end tag ends it. */
  private textOf = '';
  private endTag: Uint8Array | undefined;

  /** Node passes `Buffer.alloc`, since a Buffer is searched many times faster than a plain array. */
  constructor(private readonly allocate = (size: number): Uint8Array => new Uint8Array(size)) {
    this.buffer = allocate(2 * SLICE_BYTES);
    this.words = new DataView(this.buffer.buffer);
  }

  get rowCount(): number {
    return this.builder.rows.rowCount;
  }

  /** Throws `NotOmReplyError` or `ReplyLimitError` as soon as either is certain. */
  push(chunk: Uint8Array): void {
    for (let at = 0; at < chunk.length && this.reading(); at += SLICE_BYTES) {
      this.append(chunk.subarray(at, at + SLICE_BYTES));
      const bytes = this.buffer.subarray(0, this.length);
      while (this.reading() && (this.endTag ? this.readText(bytes, this.endTag) : this.readTag(bytes)));
      if (this.reading()) this.checkSize(this.length);
    }
  }

  finish(): Reply {
    if (this.stage === 'before' && !this.cutInProlog()) throw new NotOmReplyError(this.excerptText());
    return this.builder.finish(this.stage === 'ended' && !this.lostRow);
  }

  private reading(): boolean {
    return this.stage === 'before' || this.stage === 'inside';
  }

  private append(slice: Uint8Array): void {
    if (this.length + slice.length > this.buffer.length) {
      const kept = this.buffer.subarray(this.start, this.length);
      if (kept.length + SLICE_BYTES > this.buffer.length) {
        this.buffer = this.allocate(2 * this.buffer.length);
        this.words = new DataView(this.buffer.buffer);
      }
      this.buffer.set(kept);
      this.discarded += this.start;
      this.cursor -= this.start;
      this.length = kept.length;
      this.start = 0;
    }
    this.buffer.set(slice, this.length);
    let bytes = this.buffer.subarray(this.length, this.length + slice.length);
    if (bytes.includes(0)) this.buffer.set((bytes = slice.filter((byte) => byte !== 0)), this.length);
    if (this.excerpt.length < EXCERPT_BYTES)
      this.excerpt.push(...bytes.subarray(0, EXCERPT_BYTES - this.excerpt.length));
    this.length += bytes.length;
  }

  private checkSize(end: number): void {
    if (this.stage === 'before' && this.discarded + end > replyLimits.preambleBytes) {
      throw new NotOmReplyError(this.excerptText());
    }
    if (end - this.start > replyLimits.elementBytes) {
      throw new ReplyLimitError(replyLimits.elementBytes, 'bytes in one element');
    }
  }

  /** False when more bytes are needed. */
  private readTag(bytes: Uint8Array): boolean {
    for (let at = this.cursor; at < bytes.length; at++) {
      const byte = bytes[at];
      const inTag = bytes[this.start] === LESS;
      if (byte === LESS) {
        this.start = at;
        this.quoted = false;
      } else if (!inTag) this.start = at;
      else if (byte === QUOTE) this.quoted = !this.quoted && bytes[at - 1] === EQUALS;
      else if (byte === GREATER && !this.quoted) {
        this.checkSize(at);
        if (this.stage === 'inside' && startsAt(bytes, this.start, ROW_START)) this.endTag = ROW_END;
        else this.onTag(decoder.decode(bytes.subarray(this.start + 1, at)));
        this.start = this.cursor = at + 1;
        return true;
      }
    }
    this.cursor = bytes.length;
    return false;
  }

  private onTag(tag: string): void {
    const [, slash, name = ''] = /^(\/?)([\w:.-]*)/.exec(tag) ?? [];
    const closing = slash === '/';
    const empty = tag.endsWith('/');
    if (this.stage === 'before') {
      if (name === 'imsout' && !closing) this.stage = empty ? 'ended' : 'inside';
      else if (name !== '') this.foreignTag = true;
    } else if (name === 'imsout') {
      // The rows of a second document must never join those of one that broke off.
      this.stage = closing ? 'ended' : 'abandoned';
    } else if (closing) {
      if (name === 'rsp') this.lostRow = true;
      this.builder.close(name);
    } else if (name === 'rsp') {
      if (!empty) this.endTag = ROW_END;
    } else if (!this.builder.holdsText(name)) {
      this.builder.open(name, tag);
      if (empty) this.builder.close(name);
    } else if (empty) this.builder.text(name, '');
    else {
      this.textOf = name;
      this.endTag = encoder.encode(`</${name}>`);
    }
  }

  private readText(bytes: Uint8Array, endTag: Uint8Array): boolean {
    for (let at = bytes.indexOf(LESS, this.cursor); at >= 0; at = bytes.indexOf(LESS, at + 1)) {
      if (at + endTag.length > bytes.length) {
        this.cursor = at;
        return false;
      }
      if (startsAt(bytes, at, endTag)) {
        this.checkSize(at);
        if (endTag === ROW_END) this.builder.rows.addRow(bytes, this.words, this.start, at);
        else this.builder.text(this.textOf, decodeXmlText(bytes, this.start, at));
        this.endTag = undefined;
        this.start = this.cursor = at + endTag.length;
        return true;
      }
      if (endTag === ROW_END && startsAt(bytes, at, ROW_START)) {
        this.lostRow = true;
        this.start = at + ROW_START.length;
      }
    }
    this.cursor = bytes.length;
    return false;
  }

  private cutInProlog(): boolean {
    const text = this.excerptText();
    if (text === '' || this.foreignTag) return false;
    const rest = text.replace(/^(<\?xml[^>]*>?\s*)?(<!DOCTYPE imsout[^>]*>?\s*)?/, '');
    return ['<?xml', '<!DOCTYPE imsout', '<imsout>'].some((opening) => opening.startsWith(rest));
  }

  /** Control characters are masked, since the text may be shown on a terminal. */
  private excerptText(): string {
    const text = decoder.decode(Uint8Array.from(this.excerpt)).replace(/\s+/g, ' ').trim();
    return text.replace(/\p{Cc}/gu, '.') + (this.excerpt.length === EXCERPT_BYTES ? '…' : '');
  }
}

export function readReply(source: string | Uint8Array): Reply {
  const reader = new ReplyReader();
  reader.push(typeof source === 'string' ? encoder.encode(source) : source);
  return reader.finish();
}
