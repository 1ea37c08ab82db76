import { encodeEbcdic } from '@shared/text/ebcdic';

/** For the protocol's own words, which are the same in both code pages. */
export const ebcdic = (text: string): Buffer => Buffer.from(encodeEbcdic(text, '037'));

export const EXIT_ID = ebcdic('*HWSCS1*');
export const COMPLETE_ID = ebcdic('*CSMOKY*');
export const STATUS_ID = ebcdic('*REQSTS*');

/** LLLL, or LL and ZZ. */
export const PREFIX_BYTES = 4;
export const COMPLETE_BYTES = 12;
export const STATUS_BYTES = 20;
export const LARGEST_SEGMENT_BYTES = 32_767;
export const FIELD_BYTES = 8;

/** Offsets in a request, counted from the first byte of LLLL. */
export const irm = {
  length: 4,
  level: 6,
  exitId: 8,
  timer: 21,
  socketType: 22,
  clientId: 24,
  commitMode: 33,
  duplicateClient: 34,
  messageType: 35,
  plexName: 44,
  userId: 60,
  group: 68,
  password: 76,
  application: 84,
  calloutToken: 124,
} as const;

export const PERSISTENT_SOCKET = 0x10;
export const CANCEL_DUPLICATE_CLIENT = 0x80;

export function holdsAt(bytes: Buffer, offset: number, wanted: Buffer): boolean {
  return bytes.subarray(offset, offset + wanted.length).equals(wanted);
}

/** LL, ZZ and the payload. */
export function segment(payload: Uint8Array): Buffer {
  const prefix = Buffer.alloc(PREFIX_BYTES);
  prefix.writeUInt16BE(PREFIX_BYTES + payload.length);
  return Buffer.concat([prefix, payload]);
}

/** The parts behind an LLLL that counts them and itself. */
export function withTotalLength(parts: readonly Uint8Array[]): Uint8Array[] {
  const prefix = Buffer.alloc(PREFIX_BYTES);
  prefix.writeUInt32BE(parts.reduce((total, part) => total + part.length, PREFIX_BYTES));
  return [prefix, ...parts];
}
