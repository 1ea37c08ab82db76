import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { columnHeader, rowRecord, tableFromRows } from '../results/table';
import { describeWithSamples, readSample } from '../testing/samples';
import { replyLimits } from './limits';
import { attendanceOf } from './members';
import { outcomeOf } from './outcome';
import { NotOmReplyError, readReply, ReplyReader } from './reader';
import { noReply } from './reply';
import { contentOf, writeReply, writeReplyText } from './writer';

const records = ({ table }) => Array.from({ length: table.rowCount }, (_, row) => rowRecord(table, row));
const headers = (...ids) => `<cmdrsphdr>${ids.map((id) => `<hdr slbl="${id}" llbl="${id}" />`).join('')}</cmdrsphdr>`;
const rowOf = (text, ...ids) => records(readReply(`<imsout>${headers(...ids)}<rsp>${text}</rsp></imsout>`))[0];

function readInChunks(bytes, sizes) {
  const reader = new ReplyReader();
  for (let at = 0, turn = 0; at < bytes.length; turn++) {
    const size = sizes[turn % sizes.length];
    reader.push(bytes.subarray(at, at + size));
    at += size;
  }
  return reader.finish();
}
const chunkSizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 });

describeWithSamples('the sample replies', () => {
  const synthetic = (name) => readReply(readSample(`om-xml-synthetic/${name}`));

  it.each([
    ['before.xml', 'ok', 9],
    ['nul-bytes.xml', 'ok', 9],
    ['silent-member.xml', 'partial', 6],
    ['cut-mid-row.xml', 'incomplete', 6],
    ['no-ctl.xml', 'incomplete', 0],
  ])('%s is %s with %i rows', (name, outcome, rowCount) => {
    expect([outcomeOf(synthetic(name)), synthetic(name).table.rowCount]).toEqual([outcome, rowCount]);
  });

  it('ignores NUL bytes', () => expect(synthetic('nul-bytes.xml')).toEqual(synthetic('before.xml')));

  it('names the silent member', () => {
    expect(attendanceOf(synthetic('silent-member.xml'))).toEqual({ answered: ['IMS2', 'IMS3'], unanswered: ['SYS3'] });
  });

  it('shows text that is no reply', () => {
    expect(() => synthetic('not-xml.txt')).toThrow('This is no OM reply. It reads: LOAD FAILED FOR MODULE');
  });

  it('matches the items of a real reply by label', () => {
    const reply = readReply(readSample('om-xml/query-imsplex-show-all.xml'));
    expect(reply).toMatchObject({ omName: 'OM1OM', master: '', verb: 'QRY', keyword: 'IMSPLEX', whole: true });
    expect(records(reply)[1]).toMatchObject({ IMSMBR: 'OM1OM', CC: '0', STYP: '', STT: 'READY,ACTIVE' });
    expect(reply.table.columns[0]).toMatchObject({ label: 'IMSplex', pinned: true, sortPriority: 1 });
    expect(reply.table.columns[2]).toMatchObject({ id: 'CC', type: 'text' });
  });

  it('keeps only whole rows wherever the reply is cut', () => {
    const bytes = readSample('om-xml/query-imsplex-show-all.xml');
    const all = records(readReply(bytes));
    for (let length = 1; length < bytes.lastIndexOf('>'); length += 3) {
      const cut = bytes.subarray(0, length);
      const reply = readReply(cut);
      expect(outcomeOf(reply)).toBe('incomplete');
      expect(records(reply)).toEqual(all.slice(0, cut.toString().split('</rsp>').length - 1));
    }
  });
});

describe('rows', () => {
  it.each([
    ['A(HEAP(1,2) B(x)) B(2)', 'HEAP(1,2) B(x)', '2'],
    ['A(open ( only) B(2)', 'open ( only', '2'],
    ['A(close ) only) B(2)', 'close ) only', '2'],
    ['A(x)) B(:()', 'x)', ':('],
    ['A(R&D <1 &amp; &#65;) B (  2) ', 'R&D <1 & A', '2'],
    ['B(2)A(1)', '1', '2'],
    ['A(é) B(no end', 'é', 'no end'],
    ['\n A(1)\r\n', '1', ''],
  ])('reads %j', (text, A, B) => expect(rowOf(text, 'A', 'B')).toEqual({ A, B }));

  it('makes columns of unknown labels, repeated labels and loose text', () => {
    expect(Object.entries(rowOf('oops! so: A(1) __proto__(2) A(3)', 'A')).sort()).toEqual([
      ['A', '1'],
      ['A_2', '3'],
      ['UNLABELLED', 'oops! so:'],
      ['__proto__', '2'],
    ]);
  });

  it('gives two spellings of a value one code', () => {
    const reply = readReply('<imsout><rsp>A(&)</rsp><rsp>A( &amp;)</rsp><rsp>A(x)</rsp><rsp>A(&#120;)</rsp></imsout>');
    expect(reply.table.columns[0].values).toEqual(['', '&', 'x']);
  });

  it('takes headers that follow the rows', () => {
    const reply = readReply(`<imsout><rsp>B(2) A(1)</rsp>${headers('A', 'B', 'A')}<ctl><rc>0</rc></ctl></imsout>`);
    expect(reply.table.columns.map(({ id }) => id)).toEqual(['A', 'B']);
  });

  it.each(['<rsp>A(1) B(<rsp>A(2)</rsp>', 'A(1)</rsp><rsp>A(2)</rsp>', '<rsp>A(2)</rsp><imsout><rsp>A(3)</rsp>'])(
    'does not call %s whole',
    (rows) => {
      const reply = readReply(`<imsout>${rows}</imsout>`);
      expect([reply.whole, records(reply)]).toEqual([false, [{ A: '2' }]]);
    },
  );

  it('holds many distinct values, and a column that starts late', () => {
    const rows = Array.from({ length: 70_000 }, (_, row) => [`T${row}`, row > 9000 ? row % 300 : undefined]);
    const columns = [columnHeader('A'), columnHeader('B')];
    const text = [...writeReplyText({ columns, rows })].join('').replace(/<cmdrsphdr>.*<\/cmdrsphdr>/, '');
    const read = records(readReply(text));
    expect(read.length).toBe(rows.length);
    expect(read.filter(({ A, B }, row) => A !== rows[row][0] || B !== String(rows[row][1] ?? ''))).toEqual([]);
  });
});

describe('other sections', () => {
  it('reads codes by path, and messages with or without a member', () => {
    const reply = readReply(
      '<imsout><msgdata><msg>  a < b\u0085</msg><mbr name="IMS2  "><msg> x </msg><msg/></mbr></msgdata>' +
        '<cmderr><mbr name="IMS3"><rc>14</rc><rsntxt>No.</rsntxt><msg>Why.</msg></mbr></cmderr>' +
        '<cmdsecerr><exit><rc>1</rc></exit><saf><rc>8</rc></saf></cmdsecerr>' +
        '<cmddtd><!ELEMENT imsout (ctl)></cmddtd><ctl><rc>0C</rc></ctl></imsout>',
    );
    expect(reply).toMatchObject({
      rc: '0C',
      errors: [{ member: 'IMS3', rc: '14', text: 'No. Why.' }],
      refusal: { exitRc: '1', safRc: '8' },
      messages: [
        { member: '', lines: ['  a < b'] },
        { member: 'IMS2', lines: [' x', ''] },
      ],
    });
  });

  it.each(['', '<html><body>Bad gateway</body></html>', '<?xml version="1.0"?><project/>'])('refuses %j', (text) => {
    expect(() => readReply(text)).toThrow(NotOmReplyError);
  });

  it('refuses what is past a limit without waiting for the end', () => {
    const push = (text) => () => new ReplyReader().push(Buffer.from(text));
    const labels = Array.from({ length: replyLimits.columns + 1 }, (_, index) => `L${index}(1)`);
    expect(push(`<imsout><rsp>${labels.join(' ')}</rsp>`)).toThrow('1,000 columns');
    expect(push(`<imsout><rsp>${'x'.repeat(replyLimits.elementBytes + 1)}`)).toThrow('bytes in one element');
    expect(push('x'.repeat(replyLimits.preambleBytes + 1))).toThrow(NotOmReplyError);
  });
});

describe('any chunking', () => {
  const text = fc.string({ unit: fc.constantFrom(...'AB1 ()&<>";#é€😀', '</rsp>', '&amp;') }).map((s) => s.trim());
  const header = (id) =>
    fc
      .record({ label: text.map((s) => `L${s}`), pinned: fc.boolean(), type: fc.constantFrom('text', 'number') })
      .map((details) => columnHeader(id, details));
  const replies = fc.record({
    whole: fc.boolean(),
    input: text,
    reasonText: text,
    errors: fc.array(fc.record({ member: text, rc: text, rsn: text, text }), { maxLength: 2 }),
    messages: fc.array(fc.record({ member: text, lines: fc.array(text, { minLength: 1 }) }), { maxLength: 1 }),
    table: fc
      .tuple(fc.tuple(header('A'), header('AB'), header('__proto__')), fc.array(fc.tuple(text, text, text)))
      .map(([columns, rows]) => tableFromRows(columns, rows)),
  });

  it('reads back what was written', () => {
    fc.assert(
      fc.property(replies, chunkSizes, (parts, sizes) => {
        const reply = { ...noReply, ...parts };
        expect(readInChunks(Buffer.concat([...writeReply(contentOf(reply))]), sizes)).toEqual(reply);
      }),
    );
  });

  it('reads damaged documents alike', () => {
    const pieces = ['<rsp>', '</rsp>', 'A(', 'B(', ')', ' ', '<', '>', '\0', '="', '<msgdata>', '<msg>', '</msg>', 'é'];
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces), { size: 'medium' }), chunkSizes, (parts, sizes) => {
        const bytes = Buffer.from(`<imsout>${parts.join('')}</imsout>`);
        expect(readInChunks(bytes, sizes)).toEqual(readReply(bytes));
      }),
    );
  });
});
