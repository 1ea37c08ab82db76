import { copyFileSync, mkdirSync } from 'node:fs';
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

/** What `fixtures/format-1.json` was written by. It leaves something in every kind of field. */
const history = [
  ...['UPD TRAN NAME(SKS1) SET(CLASS(7) INQ(Y))', '/STO TRAN SKS2', 'DEL TRAN NAME(SKS8,SKS9)', '/PSTOP TRAN SKS3'],
  ...['QUE TRAN NAME(SKS3) DATA(x)', 'CRE PGM NAME(NEWPGM,NEWPSB)', 'CRE TRAN NAME(NEW1) SET(PGM(NEWPGM))'],
  ...['CRE DB NAME(NEWDB) SET(RESIDENT(Y))', '/DBR DB OLDRATES', '/STO AREA CARDAR1', 'UPD RTC NAME(POSSALE) STOP(Q)'],
  ...['CRE TRANDESC NAME(MODEL1) SET(CLASS(5) DEFAULT(Y))', 'UPD LE TRAN(SKS1) SET(LERUNOPTS(RPTSTG(ON)))'],
  ...['UPD LE SET(LEOPT(YES))', 'UPD MSLINK NAME(LNKLON) STOP(COMM)', 'UPD MSLINK NAME(LNKDR) SET(MSLINK(SPARE))'],
  ...['UPD MSPLINK NAME(PLNKNYC) STOP(LOGON)', 'UPD IMSCON TYPE(PORT) NAME(9999) STOP(COMM)', '/STO CLASS 9'],
  ...['UPD IMSCON TYPE(CONFIG) START(RECORDER)', '/STA REGION', 'INIT OLREORG NAME(PAYDB) OPTION(ALTER)'],
  ...['INIT OLC PHASE(PREPARE) TYPE(ACBMBR) NAME(NEWPSB)', 'INIT OLC PHASE(COMMIT)'],
  'INIT OLC PHASE(PREPARE) TYPE(ACBLIB)',
];

test('a file of format 1 shows what the commands that wrote it show today', async () => {
  const now = () => Date.UTC(2026, 11, 1);
  const replayed = simulated({ now });
  await replayed.step(5);
  for (const command of history) expect([command, (await replayed.send(command)).outcome]).toEqual([command, 'ok']);
  await replayed.step(5);

  const home = temporaryHome();
  mkdirSync(join(home, 'simulator'));
  copyFileSync(new URL('fixtures/format-1.json', import.meta.url), join(home, 'simulator', 'PLEX1.json'));
  const opened = simulated({ home, now });
  for (const query of [...queries, '/DIS ACT', '/DIS STATUS', '/DIS OLDS', '/DIS MODIFY ALL']) {
    const { rows, messages } = await replayed.send(query);
    expect(await opened.send(query)).toMatchObject({ rows, messages });
  }
  expect(opened.problems).toEqual([]);
});
