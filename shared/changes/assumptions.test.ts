import { expect, it } from 'vitest';
import { intentOf } from './intent';

it.each([
  ['UPD TRAN NAME(A) STOP(Q)', undefined],
  ['UPD MSLINK NAME(L1) START(COMM)', expect.stringContaining('START here is not wholly confirmed')],
  ['/PSTO TRAN A', expect.stringMatching(/assumes that it does the same as UPD TRAN NAME\(A\) .*STOP\(SCHD\)/)],
])('the preview of %s says what it takes for granted', (command, assumption) => {
  expect(intentOf(command).assumption).toEqual(assumption);
});
