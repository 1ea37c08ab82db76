import { expect, it } from 'vitest';
import { parseWait } from './settings';

it.each([
  ['5:00', 300],
  [' 0:01 ', 1],
  ['90', 90],
  ['0', undefined],
  ['1:60', undefined],
  ['50:01', undefined],
  ['1e3', undefined],
  ['', undefined],
])('a wait of %j is %s seconds', (text, seconds) => {
  expect(parseWait(text)).toBe(seconds);
});
