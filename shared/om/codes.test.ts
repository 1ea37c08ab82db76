import { expect, it } from 'vitest';
import { explainCompletionCode, explainReturnCode } from './codes';

it('prefers the exact reason, then the return code alone', () => {
  expect(explainReturnCode('02000010', '4008')).toMatchObject({ confirmed: false, known: true });
  expect(explainReturnCode('02000010', '4FFF')).toMatchObject({ confirmed: true, known: true });
});

it('says of an unknown code only what its bytes say', () => {
  expect(explainReturnCode('03000014', '00005ABC').meaning).toBe(
    'RM reported a system error. Plexdesk knows no more about this code.',
  );
  expect(explainReturnCode('7F000099', '1').meaning).toBe('Plexdesk knows no more about this code.');
});

it('reads a completion code in the light of its command', () => {
  expect(explainCompletionCode('1c', 'OLREORG').meaning).toContain('secondary index');
  expect(explainCompletionCode('1C', 'TRAN')).toBeUndefined();
  expect(explainCompletionCode('0010', 'OLC').cc).toBe('10');
});

it("explains the simulator's own codes, and says whose they are", () => {
  expect(explainCompletionCode('F02').meaning).toMatch(/^From a simulated IMSplex only: .*stopped first/);
  expect(explainReturnCode('02000008', 'F000')).toMatchObject({ known: true, confirmed: false });
});
