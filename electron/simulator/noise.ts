/**
 * A repeatable number from 0 up to 1 for a name and a position. Unlike a random generator it has no state, so any
 * process can ask about any moment. The demo is built from it, so it must never change.
 */
export function noise(name: string, position: number): number {
  let hash = 0x811c9dc5 ^ position;
  for (let index = 0; index < name.length; index++) hash = Math.imul(hash ^ name.charCodeAt(index), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return ((hash ^ (hash >>> 16)) >>> 0) / 2 ** 32;
}

export function pick<T>(choices: readonly [T, ...T[]], name: string, position: number): T {
  return choices[Math.floor(noise(name, position) * choices.length)] ?? choices[0];
}
