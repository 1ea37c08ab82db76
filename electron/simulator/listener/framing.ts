import { COMPLETE_ID, LARGEST_SEGMENT_BYTES, PREFIX_BYTES, segment, withTotalLength } from '../../connect/wire';

/** How a real host frames a reply is not established, so the listener offers each likely way. */
export const framings = ['segments', 'segments-no-length', 'block', 'bare'] as const;
export type Framing = (typeof framings)[number];

const withPrefix = (parts: Uint8Array[], framing: Framing) =>
  framing === 'segments' || framing === 'block' ? withTotalLength(parts) : parts;

export function frameReply(
  xml: readonly Uint8Array[],
  framing: Framing,
  payloadBytes = LARGEST_SEGMENT_BYTES - PREFIX_BYTES,
): Uint8Array[] {
  if (framing === 'bare') return [...xml];
  const body = framing === 'block' ? xml : segmentsOf(xml, payloadBytes);
  return withPrefix([...body, segment(COMPLETE_ID)], framing);
}

export function frameStatus(status: Uint8Array, framing: Framing): Uint8Array[] {
  return withPrefix([status], framing);
}

function* segmentsOf(xml: readonly Uint8Array[], payloadBytes: number): Generator<Uint8Array> {
  let rest: Buffer = Buffer.alloc(0);
  for (const chunk of xml) {
    rest = Buffer.concat([rest, chunk]);
    for (; rest.length >= payloadBytes; rest = rest.subarray(payloadBytes))
      yield segment(rest.subarray(0, payloadBytes));
  }
  if (rest.length > 0) yield segment(rest);
}
