import { decodeEbcdic } from '@shared/text/ebcdic';
import { TransportError } from '../console/transport';
import type { Incoming } from './incoming';
import {
  COMPLETE_BYTES,
  COMPLETE_ID,
  ebcdic,
  holdsAt,
  LARGEST_SEGMENT_BYTES,
  PREFIX_BYTES,
  STATUS_BYTES,
  STATUS_ID,
} from './wire';

export const LARGEST_REPLY_BYTES = 2 ** 30;
/** Structures that may precede the XML and say nothing about the command. */
export const SKIPPED_IDS = [ebcdic('*GENCID*'), ebcdic('*REQMOD*')];

const XML_STARTS = ['<?xml', '<imso', '<!DOC'].map(ebcdic);
const WHITE_SPACE = ebcdic('\t\r\n\u0085');
const ZZ = Buffer.alloc(2);
const LESS_THAN = 0x4c;
/** Ends before the password, should the other side echo the request. */
const EXCERPT_BYTES = 60;

interface Layout {
  /** LLLL, where the reply begins with one. */
  readonly total?: number;
  /** A doubtful block may be segments with a false length, so it must hold nothing that looks like a prefix. */
  readonly body: 'segments' | 'block' | 'doubtfulBlock';
}

export const unreadable = (message: string) => new TransportError(message, 'ims-connect', 'may-have-run');

export const tooLarge = () =>
  unreadable('The reply is larger than 1 GiB, which is the limit, or its length is false. Ask for fewer resources.');

export const isControl = (byte: number) => byte < 0x40 && !WHITE_SPACE.includes(byte);

/** ZZ should be zero. Other flags pass if they cannot be text, and equal those of the segments before. */
export function isSegmentPrefix(bytes: Buffer, earlierFlags?: number): boolean {
  const length = bytes.readUInt16BE();
  // In place of ZZ, the two status messages hold flags of any value.
  if (length === COMPLETE_BYTES || length === STATUS_BYTES) return true;
  if (![0, earlierFlags ?? bytes.readUInt16BE(2)].includes(bytes.readUInt16BE(2))) return false;
  return length >= PREFIX_BYTES && bytes.subarray(2, PREFIX_BYTES).every((byte) => byte < 0x20 && isControl(byte));
}

/** Whether a false LL has swallowed whole segments. XML may hold NUL bytes, so two letters before them are no LL. */
export function endsWithSegment(payload: Buffer): boolean {
  for (let at = payload.indexOf(ZZ, 2); at >= 0; at = payload.indexOf(ZZ, at + 1)) {
    const length = payload.readUInt16BE(at - 2);
    const isText = length >= 0x4000 && length !== LARGEST_SEGMENT_BYTES;
    if (!isText && at - 2 + length === payload.length) return true;
  }
  return false;
}

/** Tells from the first bytes how the reply is framed, and takes its LLLL. */
export async function readLayout(incoming: Incoming): Promise<Layout> {
  const head = await incoming.atLeast(COMPLETE_BYTES).catch((error: unknown) => {
    throw isTlsRecord(incoming.waiting) ? notImsConnect(incoming.waiting) : error;
  });
  const xmlAt = (offset: number) => XML_STARTS.some((start) => holdsAt(head, offset, start));
  if (xmlAt(0)) return { body: 'block' };

  const second = head.subarray(PREFIX_BYTES);
  const isStructure = [STATUS_ID, COMPLETE_ID, ...SKIPPED_IDS].some((id) => holdsAt(second, 0, id));
  const isXmlSegment = head.readUInt16BE() > PREFIX_BYTES && head.readUInt16BE(2) === 0 && second[0] === LESS_THAN;
  if (isStructure || (isXmlSegment && !isSegmentPrefix(second))) return { body: 'segments' };

  if (!xmlAt(PREFIX_BYTES) && !isSegmentPrefix(second)) throw notImsConnect(head);
  const total = incoming.take(PREFIX_BYTES).readUInt32BE();
  if (total > LARGEST_REPLY_BYTES) throw tooLarge();
  if (!xmlAt(PREFIX_BYTES)) return { total, body: 'segments' };
  return { total, body: holdsAt(head, 2, ZZ) ? 'doubtfulBlock' : 'block' };
}

const isTlsRecord = (bytes: Buffer) => (bytes[0] === 0x15 || bytes[0] === 0x16) && bytes[1] === 0x03;

function notImsConnect(bytes: Buffer): TransportError {
  if (isTlsRecord(bytes)) return new TransportError('This port expects TLS. Turn TLS on.', 'tls', 'not-run');
  return unreadable(`What answered on this port does not speak like IMS Connect. It sent: ${excerptOf(bytes)}`);
}

/** As ASCII, EBCDIC or hexadecimal, whichever can be read. */
export function excerptOf(bytes: Buffer): string {
  const start = bytes.subarray(0, EXCERPT_BYTES);
  const text = [start.toString('latin1'), decodeEbcdic(start, '037')].find((each) => /^[ -~\t\r\n]+$/.test(each));
  return text?.replace(/\s+/g, ' ').trim() ?? `hex ${start.subarray(0, 16).toString('hex').toUpperCase()}`;
}
