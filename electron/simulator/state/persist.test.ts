import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { commandSpecs } from '@shared/commands/catalogue';
import { checkCommand } from '@shared/commands/check';
import { temporaryHome } from '../../testing/temporary-home';
import { simulated } from '../testing/simulated';

const names = [
  ...['SKS1', 'SKS*', 'PAYAUTH', 'ATMCASH', 'STLDDLT1', 'POSFP', 'TESTPGM', 'POSSALE', 'OLDRATES', 'ACCTDB', 'ACCTP1'],
  ...['CARDDB', 'CARDAR1', 'CARDS', 'LNKDR', 'PLNKLON', 'PATHNYC', 'ENQUIRY', 'BATCH', '9999', 'IMS2', 'NEW1', '*'],
];

function valueOf(value) {
  if (value.kind === 'choice') return fc.constantFrom(...value.choices.map((choice) => choice.value));
  if (value.kind === 'number') return fc.constantFrom(value.min, value.max).map(String);
  if (value.kind === 'keywords') return fc.oneof(...value.keywords.map(keywordOf));
  return value.kind === 'text' ? fc.constant('A(<b>) & c') : fc.constantFrom(...names);
}

const keywordOf = ({ name, value }) => valueOf(value).map((text) => `${name}(${text})`);

const changes = fc
  .oneof(
    ...commandSpecs
      .filter(({ effect }) => effect === 'change')
      .map(({ verb, resource, keywords }) =>
        fc
          .tuple(
            ...keywords.map((each) => (each.required ? keywordOf(each) : fc.oneof(fc.constant(''), keywordOf(each)))),
          )
          .map((parts) => [verb, resource, ...parts].join(' ')),
      ),
  )
  .filter((command) => checkCommand(command).length === 0);

const queries = commandSpecs
  .filter(({ effect }) => effect === 'query')
  .map(({ resource, keywords }) => {
    const required = keywords
      .filter((each) => each.required)
      .map(({ name, value }) => `${name}(${value.choices[0].value})`);
    return `QRY ${resource} ${required.join(' ')} SHOW(ALL)`;
  });

test('after any changes, a restart shows the same IMSplex', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(changes, { minLength: 40, maxLength: 40 }), async (commands) => {
      const before = simulated();
      for (const command of commands) expect((await before.send(command)).whole).toBe(true);
      await before.step(5);
      const after = simulated({ home: before.home });
      for (const query of queries) expect((await after.send(query)).rows).toEqual((await before.send(query)).rows);
      expect([...before.problems, ...after.problems]).toEqual([]);
    }),
    { numRuns: 5, endOnFailure: true },
  );
});

test('a file of format 1 opens', async () => {
  const home = temporaryHome();
  const runtime = {
    state: 'active',
    delaySeconds: 0,
    silent: false,
    onlineChange: 'none',
    leOverrides: false,
    logSwitches: 0,
  };
  const data = {
    demoEdition: 1,
    revision: 'r',
    runtime: {
      workload: { tick: 7, at: 0, paused: true },
      cutReplies: false,
      libraries: { ACBLIB: 'A', FMTLIB: 'A', MODBLKS: 'A', modifyId: 1, lastChange: '' },
      reorganizations: {},
    },
    members: {
      IMS3: {
        runtime: { ...runtime, queues: { SKS1: { queued: 4, enqueued: 4 } } },
        changes: [
          { table: 'TRAN', kind: 'updated', fields: { CLASS: '7', status: 'STOSCHD' }, names: 'SKS1' },
          { table: 'TRAN', kind: 'deleted', fields: {}, names: 'SKS3 SKS4 SKS5 SKS6 SKS7 SKS8 SKS9' },
        ],
      },
    },
  };
  mkdirSync(join(home, 'simulator'));
  writeFileSync(join(home, 'simulator', 'PLEX1.json'), JSON.stringify({ version: 1, data }));
  expect((await simulated({ home }).send('QRY TRAN NAME(SKS*) SHOW(ALL)', { route: ['IMS3'] })).rows).toMatchObject([
    { TRAN: 'SKS1', PSB: 'STLDDLT1', LCLS: '7', LQ: '4', LSTT: 'STOSCHD' },
    { TRAN: 'SKS2', LCLS: '2' },
  ]);
});
