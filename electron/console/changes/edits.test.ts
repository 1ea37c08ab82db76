import { expect, it } from 'vitest';
import { failedEdits, failuresOfRun, planEdits } from '@shared/edits/apply';
import { withEdits } from '@shared/edits/edits';
import { describeResult } from '@shared/results/study';
import { desk } from './testing/desk';

const setClass = (value) => ({ kind: 'set', column: 'LCLS', value });
const stopQueue = { kind: 'status', action: ['STOP', 'Q'] };
const planned = ({ commands }) => commands.map(({ command, members }) => `${command} ${members.join()}`);
const reasons = (edits, failures) =>
  failedEdits(edits, failures).map(({ name, member, failure }) => `${name} ${member}: ${failure}`);

/** A grid with the six rows of SKS1 and SKS2. */
async function grid() {
  const plex = desk();
  const ask = (command, members) =>
    plex.runner.run({ ...plex.request([], { waitSeconds: 1 }), ...plex.order(command, members), record: 'none' });
  const table = describeResult(await ask('QRY TRAN NAME(SKS1,SKS2) SHOW(CLASS)'));
  const edit = (intention, earlier = []) => withEdits(earlier, table, [0, 1, 2, 3, 4, 5], intention);
  return { ...plex, edit, plan: (edits) => planEdits(edits, ask) };
}

it('makes one command of edits that are alike, with a status that the rows do not show', async () => {
  const { edit, plan } = await grid();
  expect(planned((await plan(edit(stopQueue, edit(setClass('7'))))).plan)).toEqual([
    'UPD TRAN NAME(SKS1,SKS2) SET(CLASS(7)) IMS2,IMS3,SYS3',
    'UPD TRAN NAME(SKS1,SKS2) STOP(Q) IMS2,IMS3,SYS3',
  ]);
});

it('takes an edit back when the cell is set to what it shows, and refuses a value out of range', async () => {
  const { edit } = await grid();
  expect(edit(setClass('1'), edit(setClass('7'))).map(({ name }) => name)).toEqual(['SKS2', 'SKS2', 'SKS2']);
  expect(() => edit(setClass('1000'))).toThrow('CLASS takes');
});

it('plans from the present values, not from stale rows', async () => {
  const { edit, plan, change } = await grid();
  const edits = edit(setClass('7'));
  await change('UPD TRAN NAME(SKS1,SKS2) SET(CLASS(7))', ['IMS2', 'SYS3']);
  const made = await plan(edits);
  expect([planned(made.plan), reasons(edits, made.failures)]).toEqual([
    ['UPD TRAN NAME(SKS1,SKS2) SET(CLASS(7)) IMS3'],
    [],
  ]);
});

it('keeps the edits of a silent member waiting', async () => {
  const { edit, plan, simulator } = await grid();
  const edits = edit(setClass('7'));
  await simulator.intervene('PLEX1', { kind: 'silence-member', member: 'IMS3', silent: true });
  const made = await plan(edits);
  expect(planned(made.plan)).toEqual(['UPD TRAN NAME(SKS1,SKS2) SET(CLASS(7)) IMS2,SYS3']);
  expect(reasons(edits, made.failures)).toEqual(['SKS1 IMS3: IMS3 did not answer.', 'SKS2 IMS3: IMS3 did not answer.']);
});

it('does not create again what was deleted meanwhile', async () => {
  const { edit, plan, change } = await grid();
  const edits = edit(setClass('2'));
  await change('DEL TRAN NAME(SKS1)', ['SYS3']);
  const made = await plan(edits);
  expect(planned(made.plan)).toEqual(['UPD TRAN NAME(SKS1) SET(CLASS(2)) IMS2,IMS3']);
  expect(reasons(edits, made.failures)).toEqual(['SKS1 SYS3: SYS3 no longer has it.']);
});

it('puts a failure at its own cell, and keeps what was not sent', async () => {
  const { edit, plan, change, runAll } = await grid();
  const edits = edit(setClass('2'));
  const made = await plan(edits);
  expect(reasons(edits, failuresOfRun(made.plan, []))).toHaveLength(3);
  await change('DEL TRAN NAME(SKS1)', ['IMS3']);
  const failures = failuresOfRun(made.plan, await runAll(made.plan.commands));
  expect(reasons(edits, failures)).toEqual([expect.stringMatching(/^SKS1 IMS3: CC 10/)]);
});
