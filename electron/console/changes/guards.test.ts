import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { effectSummary } from '@shared/changes/journal';
import { TransportError } from '../transport';
import { brief, desk } from './testing/desk';

const classOf = async (plex, name = 'SKS1') =>
  (await plex.rows(`QRY TRAN NAME(${name}) SHOW(CLASS)`)).map((row) => row.LCLS).join();

function pretend(plex, facts) {
  const find = plex.connections.find.bind(plex.connections);
  vi.spyOn(plex.connections, 'find').mockImplementation(async (id) => ({ ...(await find(id)), ...facts }));
}

/** `fault(request, count)` may give an error for the transport to end with. Returns the commands that it is asked to send. */
function watchSends(plex, fault = () => undefined) {
  const send = plex.connections.send.bind(plex.connections);
  const sent = [];
  vi.spyOn(plex.connections, 'send').mockImplementation(async function* (id, request, signal) {
    const error = await fault(request, sent.push(request.command));
    if (error?.delivery === 'not-run') throw error;
    for await (const chunk of send(id, request, signal)) if (!error) yield chunk;
    if (error) throw error;
  });
  return sent;
}

describe('a preview', () => {
  it('shows each value now and after, what is already so, and what is not found', async () => {
    const plex = desk();
    await plex.change('UPD TRAN NAME(SKS2) SET(NPRI(5))', ['IMS2']);
    const { commands } = await plex.preview('UPD TRAN NAME(SKS1,SKS2,NOSUCH,ZZ*) SET(NPRI(05))', ['IMS2']);
    expect(brief(commands[0].lines)).toEqual([
      'SKS1 IMS2 LNP 1>5 change',
      'SKS1 IMS2 LCP 1>5 change',
      'NOSUCH IMS2 > not-found',
      'ZZ* IMS2 > not-found',
      'SKS2 IMS2 LNP 5>5 already',
    ]);
  });

  it('honours the CLASS filter, in type-1 commands too', async () => {
    const plex = desk();
    await plex.change('UPD TRAN NAME(SKS2) SET(CLASS(77))', ['IMS3']);
    for (const command of ['UPD TRAN NAME(*) CLASS(77) STOP(Q,SCHD)', '/STO TRAN ALL CLASS 77']) {
      expect(brief((await plex.preview(command)).commands[0].lines)).toEqual(['SKS2 IMS3 LSTT >STOQ,STOSCHD change']);
    }
  });

  it('covers every member where IMS ignores the route', async () => {
    const { commands } = await desk().preview('QUE TRAN NAME(SKS1) OPTION(DEQALL)', ['IMS2']);
    expect(commands[0].lines.rowCount).toBe(3);
    expect(commands[0].notes.map(({ text }) => text)).toEqual([
      'Discarded messages are lost.',
      expect.stringContaining('ignores the route'),
      expect.stringContaining('shared queues'),
    ]);
  });

  it('takes each command of a batch after those before it', async () => {
    const { runner, request, order } = desk();
    const texts = [
      'CRE TRAN NAME(NEW1) SET(PGM(TESTPGM))',
      'UPD TRAN NAME(NEW*) STOP(Q)',
      'DEL TRAN NAME(SKS1)',
      '/STO TRAN SKS1',
    ];
    const { commands } = await runner.preview(request(texts.map((text) => order(text, ['IMS2']))));
    expect(commands.flatMap(({ lines }) => brief(lines))).toEqual([
      'NEW1 IMS2 >PGM(TESTPGM) like the default descriptor create',
      'NEW1 IMS2 LSTT >STOQ change',
      expect.stringMatching(/^SKS1 IMS2 .*PGM\(STLDDLT1\).*> delete$/),
      'SKS1 IMS2 > not-found',
    ]);
  });

  it('names a member that did not answer', async () => {
    const plex = desk();
    const preview = await plex.preview('UPD TRAN NAME(SKS1) STOP(Q)', ['IMS2', 'IMS9']);
    expect(preview.concerns).toEqual(['unanswered']);
    expect(preview.commands[0].notes[0].text).toContain('No answer from IMS9');
  });
});

describe('confirmation', () => {
  it.each([
    ['UPD TRAN NAME(SKS1) SET(CLASS(2))', []],
    ['UPD TRAN NAME(SKS1,SKS1) STOP(Q)', []],
    ['CRE TRAN NAME(NEW1) LIKE(RSC(SKS1))', []],
    ['/STO TRAN SKS1', []],
    ['UPD IMSCON TYPE(PORT) NAME(9998) STOP(COMM)', []],
    ['UPD TRAN NAME(SKS%) STOP(Q)', ['wildcard']],
    ['/STO TRAN ALL', ['wildcard']],
    ['UPD TRAN NAME(SKS1 SKS2) STOP(Q)', ['several']],
    ['/ASS TRAN SKS1 SKS2 TO CLASS 3', ['several']],
    ['DEL TRAN NAME(SKS1)', ['delete']],
    ['UPD TRAN NAME(SKS1) SET(EDITRTN(MYEDIT))', ['irreversible']],
    ['/DEQ TRAN SKS1 PURGE', ['irreversible', 'no-preview']],
    ['UPD TRAN NAME(SKS1) NAME(*) STOP(Q)', ['no-preview']],
    ['UPD TRAN NAME(SKS1) NEWFILTER(1) STOP(Q)', ['no-preview']],
    ['UPD PGM NAME(TESTPGM) START(REFRESH)', ['no-preview']],
    ['UPD DATAGRP NAME(CARDS) STOP(ACCESS)', ['no-preview']],
    ['/DBR DB LOANDB GLOBAL', ['no-preview']],
    ['FROB THING', ['no-preview']],
  ])('for %s is a matter of %j', async (command, concerns) => {
    expect((await desk().preview(command)).concerns).toEqual(concerns);
  });

  it('cannot be skipped by calling the plain runner', async () => {
    const plex = desk();
    const request = { ...plex.request([]), ...plex.order('UPD TRAN NAME(SKS*) SET(CLASS(9))'), record: 'history' };
    await expect(plex.runner.run(request)).rejects.toThrow('needs confirmation');
    expect([await classOf(plex), await plex.journal.list()]).toEqual(['1,1,1', []]);
  });

  it('holds only for the command and the values that were shown', async () => {
    const plex = desk();
    const request = plex.request([plex.order('UPD TRAN NAME(SKS*) SET(CLASS(9))')]);
    const confirm = (seen, other = request) => plex.runner.change(other, { consent: { seen, typedName: '' } });
    const { preview } = await plex.runner.change(request);
    await expect(confirm(preview, plex.request([plex.order('DEL TRAN NAME(SKS*)')]))).rejects.toThrow('another change');
    await plex.change('UPD TRAN NAME(SKS2) SET(CLASS(4))', ['IMS3']);
    await plex.change('CRE TRAN NAME(SKS10) LIKE(RSC(SKS1))', ['IMS2']);
    const again = await confirm(preview);
    expect(again.preview.moved.examples).toEqual([
      'SKS10 on IMS2 was not in the preview.',
      'SKS2 on IMS3: CLASS was 2 and is now 4.',
    ]);
    expect(await classOf(plex)).toBe('1,1,1');
    expect((await confirm(again.preview)).kind).toBe('ran');
    expect(await classOf(plex)).toBe('9,9,9');
  });

  it('is needed for everything on production, and with the name for what is wide or unknown', async () => {
    const plex = desk();
    pretend(plex, { environment: 'production' });
    expect(await plex.preview('/STO TRAN SKS1')).toMatchObject({ concerns: ['production'], needsTypedName: false });
    expect((await plex.preview('/CHE FREEZE')).needsTypedName).toBe(true);
    const request = plex.request([plex.order('UPD TRAN NAME(SKS1,SKS2) SET(CLASS(9))')]);
    const { preview: seen } = await plex.runner.change(request);
    await expect(plex.runner.change(request, { consent: { seen, typedName: 'PLEX2' } })).rejects.toThrow(
      'typing the name',
    );
    expect((await plex.runner.change(request, { consent: { seen, typedName: 'plex1' } })).kind).toBe('ran');
  });
});

describe('read-only', () => {
  it.each(['UPD TRAN NAME(SKS1) STOP(Q)', '/STO TRAN SKS1', 'FROB THING', '/DIS TRAN SKS1;/STO TRAN SKS1'])(
    'refuses %s',
    async (command) => {
      const plex = desk();
      const sent = watchSends(plex);
      const request = plex.request([plex.order(command)]);
      await expect(plex.runner.change(request, { readOnly: true, consent: 'in-advance' })).rejects.toThrow('read-only');
      pretend(plex, { readOnly: true });
      await expect(plex.change(command)).rejects.toThrow('read-only');
      expect(sent).toEqual([]);
      expect(await classOf(plex)).toBe('1,1,1');
    },
  );
});

describe('a change', () => {
  it('is verified, with what moved unnamed and what did not move', async () => {
    const plex = desk();
    const changed = await plex.details(await plex.change('UPD TRAN NAME(SKS1) SET(NPRI(5))', ['IMS2']));
    expect(brief(changed.lines)).toEqual(['SKS1 IMS2 LCP 1>5 also', 'SKS1 IMS2 LNP 1>5 change']);
    const refused = await plex.details(await plex.change('UPD PGM NAME(TESTPGM) SET(RESIDENT(Y))', ['IMS2']));
    expect(brief(refused.lines)).toEqual(['TESTPGM IMS2 RSDNT N>N missed']);
    expect(refused.entry).toMatchObject({
      outcome: 'failed',
      userId: 'OPER1',
      trouble: expect.stringContaining('IMS2: CC'),
    });
  });

  it('is in the journal, with its earlier values, before it is sent', async () => {
    const plex = desk();
    let seen;
    watchSends(plex, async ({ effect }) => {
      if (effect === 'change') seen = await plex.journal.details((await desk(plex.home).journal.list())[0]);
    });
    await plex.change('UPD TRAN NAME(SKS1) SET(CLASS(2))', ['IMS2'], { reason: 'CHG-1' });
    expect(seen.entry).toMatchObject({ outcome: 'running', reason: 'CHG-1', members: ['IMS2'] });
    expect(brief(seen.lines)).toEqual(['SKS1 IMS2 LCLS 1>2 change']);
  });

  it('is not sent if it cannot be recorded', async () => {
    const plex = desk();
    mkdirSync(join(plex.home, 'journal'));
    writeFileSync(join(plex.home, 'journal', 'entries'), '');
    await expect(plex.change('UPD TRAN NAME(SKS1) SET(CLASS(2))')).rejects.toThrow('journal could not record it');
    expect(await classOf(plex)).toBe('1,1,1');
  });

  it('says so when the verifying query fails, and can still be backed out', async () => {
    const plex = desk();
    watchSends(
      plex,
      (_, count) =>
        ([2, 3].includes(count) && new TransportError('The line dropped.', 'tcp', 'may-have-run')) || undefined,
    );
    const result = await plex.change('UPD TRAN NAME(SKS1) SET(CLASS(2))');
    const { entry, verified } = await plex.details(result);
    expect([entry.outcome, verified]).toEqual(['unknown', false]);
    expect(effectSummary(entry)).toBe('Not verified: the query after it failed: The line dropped.');
    expect(await classOf(plex)).toBe('2,2,2');
    await plex.backOut({ ids: [result.id] });
    expect(await classOf(plex)).toBe('1,1,1');
  });

  it('is not called verified on a member that timed out', async () => {
    const plex = desk();
    const silence = (silent) => plex.simulator.intervene('PLEX1', { kind: 'silence-member', member: 'IMS3', silent });
    watchSends(plex, async ({ effect }) => void (await silence(effect === 'change')));
    const result = await plex.change('UPD TRAN NAME(SKS1) SET(CLASS(2))', [], { waitSeconds: 1 });
    expect(effectSummary((await plex.details(result)).entry)).toContain('Not verified on IMS3');
    expect((await plex.planBackout({ ids: [result.id] })).commands).toMatchObject([{ members: ['IMS2', 'SYS3'] }]);
  });

  it.each([[['IMS2', 'IMS3']], [[]]])(
    'is partial if the master fails and others of %j succeed silently',
    async (members) => {
      const plex = desk();
      const send = plex.connections.send.bind(plex.connections);
      const reply = `<imsout><ctl><rc>0200000C</rc><rsn>00003000</rsn></ctl>
      <cmderr><mbr name="IMS2"><rc>00000010</rc><rsn>00004000</rsn></mbr></cmderr>
      <cmd><master>IMS2</master><verb>UPD</verb><kwd>TRAN</kwd></cmd></imsout>`;
      vi.spyOn(plex.connections, 'send').mockImplementation(async function* (id, request, signal) {
        yield* request.effect === 'change' ? [Buffer.from(reply)] : send(id, request, signal);
      });
      expect((await plex.change('UPD TRAN NAME(*) STOP(Q)', members)).outcome).toBe('partial');
      expect((await plex.change('UPD TRAN NAME(*) STOP(Q)', ['IMS2'])).outcome).toBe('failed');
    },
  );

  it('is not tried where its preview could not connect', async () => {
    const plex = desk();
    const sent = watchSends(plex, () => new TransportError('Refused.', 'tcp', 'not-run'));
    const result = await plex.change('UPD TRAN NAME(SKS1) SET(CLASS(2))');
    expect(result).toMatchObject({ command: 'UPD TRAN NAME(SKS1) SET(CLASS(2))', problem: { stage: 'not-sent' } });
    expect(sent).toEqual(['QRY TRAN NAME(SKS1) SHOW(ALL)']);
  });
});
