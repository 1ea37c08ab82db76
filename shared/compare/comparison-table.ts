import type { Decoration, Decorations, Mark } from '../results/decorations';
import type { DescribedColumn, DescribedTable } from '../results/described-table';
import type { RowTest } from '../results/filter';
import type { CellSet } from '../results/find';
import { rowKinds } from '../results/resources';
import { allocateCodes, buildColumn, columnHeader, type Column } from '../results/table';
import type { JoinedColumn } from './columns';
import { aliasAt, entriesWith, rowOf, valueOf, verdicts, type Comparison, type Verdict } from './compare';
import { gapText, isLacking, isUnknown } from './gaps';
import { sideLetter } from './options';

export const layouts = ['inline', 'side-by-side'] as const;

interface Display {
  readonly layout: (typeof layouts)[number];
  readonly verdicts: readonly Verdict[];
  /** Only the keys and the columns that differ, and those that `keep` names. */
  readonly onlyDifferentColumns: boolean;
  readonly keep?: readonly string[];
}

interface ComparisonTable {
  readonly table: DescribedTable;
  readonly decorations: Decorations;
  /** By row of the table. */
  readonly entries: Uint32Array;
  /** Where Next difference stops. */
  readonly stops: CellSet;
}

const VERDICT_COLUMN = 'DIFFERENCE';
const NOTE_COLUMN = 'NOTE';
/** With more columns that differ, a row's own difference may lie out of sight. */
const FEW_COLUMNS = 3;

const verdictLabels = verdicts.map((verdict) => verdict.charAt(0).toUpperCase() + verdict.slice(1));
const rowMarks: Partial<Record<Verdict, Mark>> = { added: 'added', removed: 'removed', unknown: 'unknown' };

/** Each cell comes from the last of the `sides` that has a value for it. */
function gather(
  comparison: Comparison,
  { bySide, model }: JoinedColumn,
  entries: Uint32Array,
  sides: readonly number[],
) {
  const codeOf = new Map([['', 0]]);
  const wide = new Int32Array(entries.length).fill(-1);
  const skipsFailed = model.role !== 'code' && model.role !== 'key' && model.role !== 'member';
  for (const side of [...sides].reverse()) {
    const [column, rows, kindOf] = [bySide[side], comparison.rows[side], comparison.sides[side]?.kindOf];
    if (!column || !rows || !kindOf) continue;
    const { codes, values } = column;
    const translated = new Int32Array(values.length).fill(-1);
    for (let at = 0; at < entries.length; at++) {
      if (wide[at] !== -1) continue;
      const row = rows[entries[at] ?? 0] ?? -1;
      if (row < 0 || (skipsFailed && kindOf[row] === rowKinds.failed)) continue;
      const own = codes[row] ?? 0;
      if (translated[own] === -1) {
        const value = values[own] ?? '';
        if (!codeOf.has(value)) codeOf.set(value, codeOf.size);
        translated[own] = codeOf.get(value) ?? 0;
      }
      wide[at] = translated[own] ?? 0;
    }
  }
  const codes = allocateCodes(entries.length, codeOf.size);
  for (let at = 0; at < entries.length; at++) codes[at] = Math.max(wide[at] ?? 0, 0);
  return { values: [...codeOf.keys()], codes };
}

/** Why the entry is unknown, or that its key is a duplicate. */
export function noteAt(comparison: Comparison, entry: number): string {
  const { sides, duplicate } = comparison;
  let note = duplicate[entry] ? 'duplicate key' : '';
  for (let index = 0; index < sides.length; index++) {
    const [side, row] = [sides[index], rowOf(comparison, index, entry)];
    // Between two sides, Added and Removed say it all.
    const isTold = isUnknown(row) || (isLacking(row) && sides.length > 2);
    const failed = row >= 0 && side?.kindOf[row] === rowKinds.failed;
    if (!side || !(isTold || failed)) continue;
    const text = failed
      ? `no values in ${side.label}`
      : gapText(row, side.label, side.memberOf(aliasAt(comparison, entry)));
    note += note ? `; ${text}` : text;
  }
  return note;
}

function ownColumn(column: Column, help: string): DescribedColumn {
  return { ...column, role: 'detail', kind: 'text', title: column.label, help };
}

function summaryColumn({ columns, changed, verdictOf }: Comparison, entries: Uint32Array): DescribedColumn {
  const differing = columns.filter(({ id }) => changed.has(id));
  const summaryAt = (entry: number) =>
    verdicts[verdictOf[entry] ?? 0] === 'equal'
      ? ''
      : differing.flatMap(({ id, model }) => (changed.get(id)?.[entry] ? model.label : [])).join(', ');
  const header = columnHeader('DIFFERSIN', { label: 'Differs in', hideWhenBlank: true });
  const column = buildColumn(header, entries.length, (row) => summaryAt(entries[row] ?? 0));
  return ownColumn(column, 'The columns in which this row differs.');
}

/** Such as "1 → 4". */
function changeAt(comparison: Comparison, column: JoinedColumn, entry: number): Decoration {
  const texts = comparison.sides.map((_, side) => {
    const value = valueOf(comparison, column, side, entry);
    return value === undefined ? (isLacking(rowOf(comparison, side, entry)) ? '∅' : '?') : value || '(blank)';
  });
  const tooltip = comparison.sides.map(({ label }, side) => `${label}: ${texts[side] ?? ''}`).join('\n');
  return { mark: 'different', text: texts.join(' → '), tooltip };
}

/** Such as "IMS2 ↔ TST2". */
function partnersAt(comparison: Comparison, entry: number): Decoration | undefined {
  const alias = aliasAt(comparison, entry);
  const names = [...new Set(comparison.sides.map(({ memberOf }) => memberOf(alias)))].filter(Boolean);
  return names.length > 1 && !alias.includes(' ') ? { text: names.join(' ↔ ') } : undefined;
}

/** The comparison as a table that the grid, the views and the exports take like any other. */
export function comparisonTable(comparison: Comparison, display: Display): ComparisonTable {
  const { sides, changed, verdictOf, resource } = comparison;
  const entries = entriesWith(comparison, display.verdicts);
  const entryAt = (row: number) => entries[row] ?? 0;
  const verdictAt = (row: number) => verdicts[verdictOf[entryAt(row)] ?? 0] ?? 'equal';
  const everySide = sides.map((_, side) => side);
  const looks = new Map<string, (entry: number) => Decoration | undefined>();
  const stops = new Map<string, RowTest>([[VERDICT_COLUMN, (row) => verdictAt(row) in rowMarks]]);

  function columnsFor(column: JoinedColumn): DescribedColumn[] {
    const { id, model, use, bySide } = column;
    const role =
      use === 'key' ? (model.role === 'member' ? 'member' : 'key') : model.role === 'key' ? 'detail' : model.role;
    const base: DescribedColumn = { ...model, role, sortPriority: 0, pinned: use === 'key' };
    if (use === 'key' && role === 'member') {
      looks.set(id, (entry) => partnersAt(comparison, entry));
      return [{ ...base, ...buildColumn(base, entries.length, (row) => aliasAt(comparison, entryAt(row))) }];
    }
    const marks = changed.get(id);
    if (marks) stops.set(id, (row) => marks[entryAt(row)] === 1);
    if (use === 'key' || display.layout === 'inline') {
      if (marks) looks.set(id, (entry) => (marks[entry] ? changeAt(comparison, column, entry) : undefined));
      const hideWhenBlank = use === 'key' ? comparison.columns[0] !== column : model.hideWhenBlank && !marks;
      return [{ ...base, hideWhenBlank, ...gather(comparison, column, entries, everySide) }];
    }
    return everySide
      .filter((side) => bySide[side])
      .map((side, at) => {
        // The first keeps the plain id, so that saved views apply.
        const own = at === 0 ? id : `${id}:${sideLetter(side)}`;
        const name = sides[side]?.member ?? sideLetter(side);
        if (marks) looks.set(own, (entry) => (marks[entry] ? { mark: 'different' } : undefined));
        const names = { id: own, label: `${model.label} · ${name}`, title: `${model.title} · ${name}` };
        const hideWhenBlank = model.hideWhenBlank && !marks;
        return { ...base, ...names, hideWhenBlank, ...gather(comparison, column, entries, [side]) };
      });
  }

  const isShown = ({ id }: JoinedColumn) =>
    !display.onlyDifferentColumns || changed.has(id) || display.keep?.includes(id);
  const verdictColumn = {
    ...columnHeader(VERDICT_COLUMN, { label: 'Difference', pinned: true }),
    values: ['', ...verdictLabels],
    codes: new Uint8Array(entries.length).map((_, row) => (verdictOf[entryAt(row)] ?? 0) + 1),
  };
  const noteHeader = columnHeader(NOTE_COLUMN, { label: 'Note', hideWhenBlank: true });
  const columns = [
    ownColumn(verdictColumn, 'How the later sides stand to the first.'),
    ...comparison.columns.filter(({ use }) => use === 'key').flatMap(columnsFor),
    ...(changed.size > FEW_COLUMNS ? [summaryColumn(comparison, entries)] : []),
    ...comparison.columns.filter((column) => column.use !== 'key' && isShown(column)).flatMap(columnsFor),
    ownColumn(
      buildColumn(noteHeader, entries.length, (row) => noteAt(comparison, entryAt(row))),
      'Why a side has no values for this row.',
    ),
  ];
  const resourceType = `${sides[0]?.table.resourceType ?? ''} comparison`.trim();
  return {
    table: { rowCount: entries.length, columns, resource, resourceType },
    entries,
    stops,
    decorations: { cell: (row, { id }) => looks.get(id)?.(entryAt(row)), row: (row) => rowMarks[verdictAt(row)] },
  };
}
