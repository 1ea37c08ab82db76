import { z } from 'zod';
import type { DescribedColumn, DescribedTable } from './described-table';

export const MOST_SORT_LEVELS = 16;
export const MOST_CONDITIONS = 100;

/** A column's id, or one of the `columnAliases`. */
const column = z.string().min(1).max(200);
const columns = z.array(column).max(5000).default([]);
const value = z.string().max(10_000);

export const listOperators = ['in', 'not-in', 'has-status', 'lacks-status'] as const;
export const valueOperators = ['=', '!=', '<', '<=', '>', '>=', 'like', 'not-like', 'contains'] as const;
export const blankOperators = ['blank', 'not-blank'] as const;

const conditionSchema = z.discriminatedUnion('operator', [
  z.object({ column, operator: z.enum(listOperators), values: z.array(value) }),
  z.object({ column, operator: z.enum(valueOperators), value }),
  z.object({ column, operator: z.enum(blankOperators) }),
]);
export type Condition = z.infer<typeof conditionSchema>;

export const colours = ['red', 'amber', 'green', 'blue', 'purple'] as const;
export const aggregateFunctions = ['sum', 'min', 'max'] as const;

export const viewSchema = z.object({
  sort: z
    .array(z.object({ column, direction: z.enum(['ascending', 'descending']), group: z.boolean().default(false) }))
    .max(MOST_SORT_LEVELS)
    .default([]),
  aggregates: z.array(z.object({ column, of: z.enum(aggregateFunctions) })).default([]),
  filter: z
    .object({
      match: z.enum(['all', 'any']).default('all'),
      conditions: z.array(conditionSchema).max(MOST_CONDITIONS).default([]),
      problemsOnly: z.boolean().default(false),
    })
    .prefault({}),
  colourRules: z
    .array(
      z.object({
        condition: conditionSchema,
        colour: z.enum(colours),
        target: z.enum(['row', 'cell']),
        notify: z.boolean().optional(),
      }),
    )
    .max(MOST_CONDITIONS)
    .default([]),
  columns: z
    .object({
      order: columns,
      hidden: columns,
      pinned: z.record(column, z.boolean()).default({}),
      widths: z.record(column, z.int().min(1).max(5000)).default({}),
      hideBlank: z.boolean().default(false),
    })
    .prefault({}),
  differences: z
    .object({
      scope: z.enum(['off', 'all', 'selected']).default('off'),
      columns,
      includeVolatile: z.boolean().default(false),
      onlyRows: z.boolean().default(false),
      onlyColumns: z.boolean().default(false),
    })
    .prefault({}),
});
export type View = z.infer<typeof viewSchema>;
export type SortLevel = View['sort'][number];
export type ColourRule = View['colourRules'][number];
export type Aggregate = View['aggregates'][number];

/** Fills in all that `parts` leaves out. */
export function viewOf(parts: z.input<typeof viewSchema>): View {
  return viewSchema.parse(parts);
}

export const plainView = viewOf({});

export function sameView(left: View, right: View): boolean {
  return JSON.stringify(left, withSortedKeys) === JSON.stringify(right, withSortedKeys);
}

function withSortedKeys(_: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([left], [right]) => (left < right ? -1 : 1)));
}

type Finder = (table: DescribedTable) => DescribedColumn | undefined;

const firstOf =
  (...ids: string[]): Finder =>
  ({ columns }) =>
    ids.map((id) => columns.find((column) => column.id === id)).find(Boolean);

function statusColumn({ columns }: DescribedTable): DescribedColumn | undefined {
  const statuses = columns.filter(({ role }) => role === 'status');
  return statuses.find(({ scope }) => scope === 'local') ?? statuses[0];
}

/** Lets one view serve resource types whose columns have different ids. */
const columnAliases = new Map<string, Finder>([
  ['@resource', ({ columns }) => columns.find(({ role }) => role === 'key')],
  ['@member', ({ columns }) => columns.find(({ role }) => role === 'member')],
  ['@status', statusColumn],
  ['@queue', firstOf('LQ', 'Q')],
  ['@program', firstOf('PSB', 'PGM')],
]);

export function resolveColumn(table: DescribedTable, reference: string): DescribedColumn | undefined {
  return table.columns.find(({ id }) => id === reference) ?? columnAliases.get(reference)?.(table);
}

/** The items whose column the table has, each with that column. */
export function resolveAll<Item extends { readonly column: string }>(table: DescribedTable, items: readonly Item[]) {
  return items.flatMap((item) => {
    const column = resolveColumn(table, item.column);
    return column ? [{ ...item, column, item }] : [];
  });
}

export function columnName(table: DescribedTable, reference: string): string {
  return resolveColumn(table, reference)?.label ?? reference.replace(/^@/, '');
}

/** The columns that the view filters on and the table lacks. Those conditions are left out. */
export function lackingColumns(table: DescribedTable, view: View): string[] {
  const lacking = view.filter.conditions.filter(({ column }) => !resolveColumn(table, column));
  return [...new Set(lacking.map(({ column }) => columnName(table, column)))];
}
