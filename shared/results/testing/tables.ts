import fc from 'fast-check';
import { outcomeOf } from '../../om/outcome';
import { noReply } from '../../om/reply';
import { readReply } from '../../om/reader';
import { describeTable } from '../describe';
import { resultOf } from '../result';
import { columnHeader, tableFromRows } from '../table';

/** Headers are written `ID`, with `:number`, `:global` or `:key` after it as needed. */
export function plainTable(headers, rows) {
  const parsed = headers.split(' ').map((header) => {
    const [id, ...traits] = header.split(':');
    return columnHeader(id, {
      type: traits.includes('number') ? 'number' : 'text',
      scope: traits.includes('global') ? 'global' : 'local',
      pinned: traits.includes('key'),
    });
  });
  return tableFromRows(
    parsed,
    rows.map((row) => (typeof row === 'string' ? row.split('|') : row)),
  );
}

export const described = (headers, rows) => describeTable(plainTable(headers, rows));

export function resultFrom(reply) {
  const origin = { kind: 'file', fileName: 'test.xml' };
  return resultOf(reply, {
    id: '1',
    origin,
    command: reply.input,
    outcome: outcomeOf(reply),
    startedAt: 0,
    finishedAt: 0,
  });
}

export const resultOfXml = (xml) => resultFrom(readReply(xml));

export const resultWith = (headers, rows, parts = {}) =>
  resultFrom({
    ...noReply,
    whole: true,
    rc: '00000000',
    input: 'QRY WIDGET NAME(*)',
    table: plainTable(headers, rows),
    ...parts,
  });

export const HEADERS = 'NAME:key MBR CC SIZE:number OWNER LSTT LQ:number';
export const IDS = HEADERS.split(' ').map((header) => header.split(':')[0]);

export const valuesOf = {
  NAME: ['A1', 'A10', 'A2', 'B'],
  MBR: ['IMS1', 'IMS2', 'IMS3', 'SYS3'],
  CC: ['0', '0', '0', '9', '1A', '10', '00A'],
  SIZE: ['1', '01', '2', '10', '9', 'N/A', ''],
  OWNER: ['PAY', 'PAYROLL', 'BILL'],
  LSTT: ['', 'STOQ', 'STOQ,STOSCHD', 'STOSCHD,STOQ', 'TRACE'],
  LQ: ['0', '5', '40'],
};

export const anyRecord = fc.record(Object.fromEntries(IDS.map((id) => [id, fc.constantFrom(...valuesOf[id])])));

export const tableOfRecords = (records) =>
  described(
    HEADERS,
    records.map((record) => IDS.map((id) => record[id])),
  );

/** A value in a form that `===` and `<` treat as the product should: [class, what to compare]. */
export function plainKey(id, value) {
  if (value === '') return [0, 0];
  if (id === 'CC') return [1, parseInt(value, 16)];
  if (id === 'LSTT') return [2, value.split(',').sort().join()];
  return /^\d+$/.test(value) ? [1, Number(value)] : [2, value];
}

export function plainCompare(id, left, right) {
  const [[leftClass, a], [rightClass, b]] = [plainKey(id, left), plainKey(id, right)];
  return leftClass - rightClass || (a < b ? -1 : a > b ? 1 : 0);
}
