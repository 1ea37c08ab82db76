import { expect, test } from 'vitest';
import { findResource } from './commands/catalogue';
import { readReply } from './om/reader';
import { pack, unpack } from './packing';
import { describeTable } from './results/describe';
import { isBlank } from './results/described-table';
import { packedValuesOf } from './results/packed-values';
import { cell } from './results/table';

const texts = Array.from({ length: 12_000 }, (_, row) => (row % 7 ? `Größe\n${row}` : ''));
const manyValues = () =>
  readReply(`<imsout><cmdrspdata>${texts.map((text) => `<rsp>TMAC(${text} )</rsp>`).join('')}</cmdrspdata></imsout>`)
    .table;
const cellsOf = ({ columns: [column] }) => texts.map((_, row) => cell(column, row));

test('a column of many values stays packed on its way to a window, until one is read', () => {
  const arrived = describeTable(unpack(pack(manyValues())), findResource('TRAN'));
  const [column] = arrived.columns;
  expect(isBlank(column)).toBe(false);
  expect(packedValuesOf(column)).toMatchObject({ count: new Set(texts).size, longest: 13 });
  expect(cellsOf(arrived)).toEqual(texts);
  expect(packedValuesOf(column)).toBeUndefined();
  expect(cellsOf(unpack(pack(arrived)))).toEqual(texts);
});

test('a copy of a packed column with other values travels with those', () => {
  const [column] = manyValues().columns;
  expect(unpack(pack({ ...column, values: ['', 'A'] })).values).toEqual(['', 'A']);
});

test.each([Uint8Array, Uint16Array, Uint32Array])('%o comes back without holding on to the message', (Kind) => {
  const { codes } = unpack(pack({ before: 'x', codes: Kind.of(1, 2, 3) }));
  expect(codes).toEqual(Kind.of(1, 2, 3));
  expect(codes.buffer.byteLength).toBe(codes.byteLength);
});
