import { expect, it } from 'vitest';
import { formatOmTime, parseOmTime, todClock } from './time';

it('agrees with a real time stamp and its clock value', () => {
  const time = parseOmTime('2012.356 18:16:10.374274');
  expect(new Date(time).toISOString()).toBe('2012-12-21T18:16:10.374Z');
  expect(formatOmTime(time)).toBe('2012.356 18:16:10.374274');
  expect(formatOmTime(time, 2)).toBe('2012.356 18:16:10.37');
  expect(todClock(time)).toBe('CAA71204B8482000');
});

it.each(['', '2026.366 00:00:00', '2026.000 00:00:00', '2026.001 24:00:00'])('takes %j for no time', (text) => {
  expect(parseOmTime(text)).toBeUndefined();
});
