import { expect, test } from 'vitest';
import { completionCodeList } from '@shared/om/completion-code-list';
import { ownCompletions } from '@shared/simulator/own-codes';
import { cc } from './completions';

test("each completion code is either explained as IMS's or listed once as the simulator's own", () => {
  const ofIms = Object.values(completionCodeList).flatMap((list) => list.map(([code]) => code));
  const own = Object.values(ownCompletions).map(({ code }) => code);
  expect(Object.values(cc).filter(({ code }) => ofIms.includes(code) === own.includes(code))).toEqual([]);
  expect(new Set(own).size).toBe(own.length);
});
