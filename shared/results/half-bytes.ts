/** All that time stamps and numbers are made of, and the NUL between values. The order is part of a stored format. */
const alphabet = new TextEncoder().encode('\u00000123456789 .:-/');
const OTHER = 0x100;
const halfOf = new Uint16Array(256).fill(OTHER);
alphabet.forEach((byte, half) => (halfOf[byte] = half));

/** Two characters to a byte; nothing if one of them is outside the alphabet. */
export function toHalfBytes(text: Uint8Array): Uint8Array | undefined {
  const halves = new Uint8Array((text.length + 1) >> 1);
  for (let at = 0; at < halves.length; at++) {
    const pair = ((halfOf[text[2 * at] ?? 0] ?? 0) << 4) | (halfOf[text[2 * at + 1] ?? 0] ?? 0);
    if (pair >= OTHER) return undefined;
    halves[at] = pair;
  }
  return halves;
}

export function fromHalfBytes(halves: Uint8Array, length: number): Uint8Array {
  const text = new Uint8Array(2 * halves.length);
  for (let at = 0; at < halves.length; at++) {
    const pair = halves[at] ?? 0;
    text[2 * at] = alphabet[pair >> 4] ?? 0;
    text[2 * at + 1] = alphabet[pair & 15] ?? 0;
  }
  return text.subarray(0, length);
}
