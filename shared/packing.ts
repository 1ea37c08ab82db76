import { decode, encode, ExtensionCodec } from '@msgpack/msgpack';
import { packedColumn, packedValuesOf, withoutValues } from './results/packed-values';
import type { Column } from './results/table';

const extensionCodec = new ExtensionCodec();

[Uint16Array, Uint32Array, Uint8Array].forEach((Kind, type) => {
  extensionCodec.register({
    type,
    encode: (value) =>
      value instanceof Kind ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength) : null,
    // The copy aligns the bytes, which a typed array requires, and lets go of the message around them.
    decode: (bytes) => new Kind(new Uint8Array(bytes).buffer),
  });
});

extensionCodec.register({
  type: 3,
  encode(value) {
    const packed = packedValuesOf(value);
    return packed ? pack([withoutValues(value as Column), packed]) : null;
  },
  decode: (bytes) => packedColumn(...(unpack(bytes) as Parameters<typeof packedColumn>)),
});

/** MessagePack that keeps typed arrays, so that a table crosses a socket or reaches a file as columns. */
export function pack(value: unknown): Uint8Array<ArrayBuffer> {
  return encode(value, { extensionCodec, ignoreUndefined: true });
}

export function unpack(bytes: Uint8Array | ArrayBuffer): unknown {
  return decode(bytes, { extensionCodec });
}
