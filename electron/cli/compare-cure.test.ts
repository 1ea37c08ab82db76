import fc from 'fast-check';
import { expect, it } from 'vitest';
import { baselineTypes, queryFor } from '@shared/baselines/baseline';
import { cureDeck, cureFor, prescribe } from '@shared/compare/cure';
import { findingsOf } from '@shared/compare/findings';
import { matchMembers } from '@shared/compare/match-members';
import { surveying } from '@shared/compare/sources';
import { finish } from '@shared/compare/work';
import { readDeck } from '@shared/files/deck/read-deck';
import { resultFrom } from '@shared/results/testing/tables';
import { simulated } from '../simulator/testing/simulated';

async function definitions({ send }, plex = 'PLEX1') {
  const results = [];
  for (const type of baselineTypes) {
    const origin = { kind: 'command', plex: { name: plex, address: '' }, members: [] };
    results.push({ ...resultFrom({ ...(await send(queryFor(type), { plex })), rows: undefined }), origin });
  }
  return { kind: 'baseline', label: plex, results };
}

const surveyOf = (model, target) => finish(surveying([model, target]));
const cureOf = ({ sections }) =>
  cureFor(
    sections.map(({ comparison }) => prescribe(comparison, { model: 0, target: 1 })),
    { deletes: true },
  );

/** Through the deck, as `plexdesk run --file` would. Gives the commands that did not succeed. */
async function run({ send }, cure, plex = 'PLEX1') {
  const deck = readDeck(cureDeck(cure, 'Test'));
  expect(deck.problems).toEqual([]);
  const failures = [];
  for (const { text, members } of deck.commands) {
    const { outcome, rows } = await send(text, { plex, route: members });
    if (outcome !== 'ok') failures.push(`${text}: ${rows.map(({ CCTXT }) => CCTXT).join()}`);
  }
  return failures;
}

const one = (...values) => fc.constantFrom(...values);
const some = (...values) => fc.subarray(values, { minLength: 1 });
const text = (parts, ...values) => fc.tuple(...values).map((chosen) => String.raw(parts, ...chosen));
const tranNames = some('SKS1', 'SKS2', 'SKS3', 'NEW1');
const programs = one('STLDDLT1', 'STLDDLT2', 'TESTPGM', 'NEWPGM');
const number = (min, max) => fc.integer({ min, max });
const switched = one('START', 'STOP');

const anyChange = fc.oneof(
  text`UPD TRAN NAME(${tranNames}) SET(${one('CLASS', 'NPRI', 'LPRI', 'CPRI', 'LCT', 'SEGNO')}(${number(1, 14)}))`,
  text`UPD TRAN NAME(${tranNames}) SET(${one('RESP', 'INQ', 'DCLWA', 'TRANSTAT', 'SERIAL')}(${one('Y', 'N')}))`,
  text`UPD TRAN NAME(${tranNames}) SET(PGM(${programs}))`,
  text`UPD TRAN NAME(${tranNames}) SET(LOCK(${one('ON', 'OFF')}))`,
  text`UPD TRAN NAME(${tranNames}) ${switched}(${some('Q', 'SCHD', 'TRACE')})`,
  text`UPD PGM NAME(${programs}) ${switched}(${one('SCHD', 'TRACE')})`,
  text`UPD DB NAME(${one('OLDRATES', 'NEWDB')}) STOP(${one('ACCESS', 'SCHD', 'UPDATES')})`,
  text`UPD RTC NAME(POSSALE) ${switched}(Q)`,
  text`CRE TRAN NAME(NEW1) SET(PGM(${programs}) CLASS(${number(1, 9)}))`,
  text`CRE TRANDESC NAME(MODEL9) SET(CLASS(${number(1, 9)}))`,
  text`DEL TRAN NAME(${tranNames})`,
  text`DEL PGM NAME(${programs})`,
  one('CRE PGM NAME(NEWPGM) SET(GPSB(Y) LANG(COBOL))', 'CRE DB NAME(NEWDB)'),
);

it('leaves no difference after random changes to an IMSplex', { timeout: 120_000 }, async () => {
  const changes = fc.array(fc.tuple(anyChange, some('IMS2', 'IMS3', 'SYS3')), {
    minLength: 4,
    maxLength: 14,
    size: 'max',
  });
  let mended = 0;
  await fc.assert(
    fc.asyncProperty(changes, async (commands) => {
      const plex = simulated();
      const before = await definitions(plex);
      for (const [command, route] of commands) await plex.send(command, { route });
      const cure = cureOf(surveyOf(before, await definitions(plex)));
      mended += cure.commands.length;
      expect(await run(plex, cure)).toEqual([]);
      const after = surveyOf(before, await definitions(plex));
      const nothing = { added: [], removed: [], unknown: [], changed: [] };
      for (const { comparison } of after.sections) expect(findingsOf(comparison)).toEqual(nothing);
    }),
    { numRuns: 15 },
  );
  expect(mended).toBeGreaterThan(30);
});

it('makes the test IMSplex like production, through paired members', { timeout: 60_000 }, async () => {
  const plex = simulated();
  const production = await definitions(plex);
  const cure = cureOf(surveyOf(production, await definitions(plex, 'PLEX2')));
  expect(new Set(cure.commands.flatMap(({ members }) => members))).toEqual(new Set(['TST2', 'TST3', 'TSY3']));
  // IMS refuses to redefine a transaction that is at work, and that difference must stay in sight.
  const refused = await run(plex, cure, 'PLEX2');
  expect(refused.filter((failure) => !/NAME\(CARDAUTH\).*SCHEDULED/.test(failure))).toEqual([]);
  const { commands } = cureOf(surveyOf(production, await definitions(plex, 'PLEX2')));
  expect(commands.map(({ command }) => command)).toEqual(refused.map((failure) => failure.replace(/: .*/, '')));
});

it('brings the members of the demo into line', { timeout: 60_000 }, async () => {
  const plex = simulated();
  const drift = async () => {
    const [result] = (await definitions(plex)).results;
    const rows = Array.from({ length: result.rowCount }, (_, row) => row);
    return cureFor([...matchMembers(result, rows)], { deletes: false });
  };
  const cure = await drift();
  expect(cure.commands.map(({ command }) => command.slice(0, 3))).toContain('CRE');
  expect(await run(plex, cure)).toEqual([]);
  expect((await drift()).commands).toEqual([]);
});
