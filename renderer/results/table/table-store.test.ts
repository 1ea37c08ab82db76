import { expect, test } from 'vitest';
import { described } from '@shared/results/testing/tables';
import { plainView } from '@shared/results/view';
import { maskOf } from './selection';
import { createTableStore } from './table-store';

const sourceOf = (...rows) => ({ table: described('NAME MBR SIZE', rows), report: { title: '', facts: [] } });

function storeWithSelected(...rows) {
  const store = createTableStore(sourceOf('A|M1|1', 'A|M2|2', 'B|M1|3'), { view: plainView });
  store.update({ selection: { mask: maskOf(3, rows) } });
  return store;
}

test('a selected row that the filter hides is not acted on', () => {
  const store = storeWithSelected(0, 2);
  store.adjust('filter', { conditions: [{ column: 'SIZE', operator: '>', value: '1' }] });
  expect([...store.getState().selectedRows]).toEqual([2]);
});

test('in a newer table the same resources stay selected, and none takes the place of one that is gone', () => {
  const store = storeWithSelected(0, 2);
  store.setSource(sourceOf('C|M1|1', 'B|M1|9', 'A|M2|2'));
  expect([...store.getState().selectedRows]).toEqual([1]);
});

test('new decorations or widths do not sort the rows again', () => {
  const store = storeWithSelected(0);
  const { source, lines } = store.getState();
  store.setSource({ ...source, decorations: { row: () => 'added' } });
  store.adjust('columns', { widths: { NAME: 200 } });
  expect(store.getState().lines).toBe(lines);
  expect(store.getState().shown.decorations.row(0)).toBe('added');
});
