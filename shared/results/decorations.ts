import { memberColumn, type DescribedColumn, type DescribedTable } from './described-table';
import { absenceText, missingFor, type Differences } from './differences';
import { conditionTest } from './filter';
import { resourcesOf, rowKinds, siblingRows } from './resources';
import { cell, type RowIndex } from './table';
import { compareValues } from './values';
import { resolveAll, type ColourRule } from './view';

export type Mark =
  'different' | 'changed' | 'pending' | 'failed' | 'missing' | 'added' | 'removed' | 'unknown' | ColourRule['colour'];

export interface Decoration {
  readonly mark?: Mark;
  /** Shown and exported in place of the value, such as "1 → 4". Sort and filter still use the value. */
  readonly text?: string;
  readonly tooltip?: string;
  /** A counter's recent values, oldest first. Drawn beside the value, and left out of exports. */
  readonly trend?: readonly number[];
}

/** Asked only for the cells that are drawn or exported. */
export interface Decorations {
  readonly cell?: (row: RowIndex, column: DescribedColumn) => Decoration | undefined;
  readonly row?: (row: RowIndex) => Mark | undefined;
  /** Keeps room in counter columns, so that they do not jump when a trend appears. */
  readonly showsTrends?: true;
}

export type Layers = Required<Pick<Decorations, 'cell' | 'row'>>;

/** For each of mark, text and tooltip, the first layer with something to say wins. */
export function layered(layers: readonly (Decorations | undefined)[]): Layers {
  const cells = layers.flatMap((layer) => layer?.cell ?? []);
  const rows = layers.flatMap((layer) => layer?.row ?? []);
  return {
    cell: (row, column) =>
      cells.reduce<Decoration | undefined>((found, of) => beneath(found, of(row, column)), undefined),
    row: (row) => rows.reduce<Mark | undefined>((found, of) => found ?? of(row), undefined),
  };
}

function beneath(upper: Decoration | undefined, lower: Decoration | undefined): Decoration | undefined {
  return upper && lower
    ? {
        ...upper,
        mark: upper.mark ?? lower.mark,
        text: upper.text ?? lower.text,
        tooltip: upper.tooltip ?? lower.tooltip,
      }
    : (upper ?? lower);
}

export function colourDecorations(table: DescribedTable, rules: readonly ColourRule[]): Decorations {
  const tests = rules.flatMap(({ condition, colour, target }) =>
    resolveAll(table, [condition]).map(({ column }) => ({
      column,
      colour,
      target,
      test: conditionTest(column, condition),
    })),
  );
  if (tests.length === 0) return {};
  return {
    cell(row, column) {
      const rule = tests.find((each) => each.target === 'cell' && each.column === column && each.test(row));
      return rule && { mark: rule.colour };
    },
    row: (row) => tests.find(({ target, test }) => target === 'row' && test(row))?.colour,
  };
}

/** The column that carries the flag of a missing resource. */
export function flagColumn(table: DescribedTable): DescribedColumn | undefined {
  return table.columns.find(({ role }) => role === 'key') ?? memberColumn(table);
}

export function differenceDecorations(table: DescribedTable, differences: Differences): Decorations {
  const flagged = flagColumn(table);
  return {
    cell(row, column) {
      if (differences.cells.get(column.id)?.[row]) return { mark: 'different' };
      const members = column === flagged ? missingFor(differences, row) : [];
      return members.length > 0 ? { mark: 'missing', tooltip: absenceText(differences, members) } : undefined;
    },
  };
}

/** The values that the other members hold for this resource; none if they all agree with this row. */
export function otherValues(table: DescribedTable, row: RowIndex, column: DescribedColumn): string[] {
  const { kindOf } = resourcesOf(table);
  const member = memberColumn(table);
  const counts = (each: RowIndex) =>
    column.role === 'code' ? kindOf[each] !== rowKinds.global : kindOf[each] === rowKinds.local;
  if (!counts(row)) return [];
  const others = siblingRows(table, row).filter((each) => counts(each) && cell(member, each) !== cell(member, row));
  const values = [...new Set(Array.from(others, (each) => cell(column, each)))];
  return values.some((value) => compareValues(column.kind, value, cell(column, row)) !== 0) ? values : [];
}
