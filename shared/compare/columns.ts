import { findStatus } from '../commands/catalogue';
import type { ResourceSpec } from '../commands/catalogue/types';
import { isVolatile, type DescribedColumn } from '../results/described-table';
import { canonical, listItems } from '../results/values';
import { CannotCompare, type CompareOptions } from './options';
import type { StudiedSide } from './sides';

/** One column across the sides. */
export interface JoinedColumn {
  readonly id: string;
  /** The column on the first side that has it, which lends its label and meaning. */
  readonly model: DescribedColumn;
  readonly bySide: readonly (DescribedColumn | undefined)[];
  /** `lone`: only one side has it, so there is nothing to compare it with. */
  readonly use: 'key' | 'compared' | 'ignored' | 'lone';
  readonly ignoredByDefault: boolean;
  /** One spelling for all values that count as equal. */
  readonly essence: (value: string) => string;
}

export const identifies = ({ role }: DescribedColumn): boolean => role === 'key' || role === 'member';

/** By id, or else by long label, which is all that a listing has. */
function matchColumns(sides: readonly StudiedSide[]) {
  const joined: { model: DescribedColumn; bySide: (DescribedColumn | undefined)[] }[] = [];
  sides.forEach(({ table: { columns } }, side) => {
    const ids = new Set(columns.map(({ id }) => id));
    for (const column of columns) {
      const sameLabel = ({ model, bySide }: (typeof joined)[number]) =>
        model.label === column.label &&
        !bySide[side] &&
        !ids.has(model.id) &&
        [model, column].some(({ id, label }) => id === label);
      let match = joined.find(({ model }) => model.id === column.id) ?? joined.find(sameLabel);
      if (!match) joined.push((match = { model: column, bySide: sides.map(() => undefined) }));
      match.bySide[side] = column;
    }
  });
  return joined;
}

/** Such as OPEN or ACTIVE: IMS sets and clears it in the course of ordinary work. */
function isPassing(resource: ResourceSpec | undefined, word: string): boolean {
  const status = resource && findStatus(resource, word);
  return status?.severity === 'normal' && !status.setBy;
}

/** The keys come first, the member last among them. */
export function joinColumns(
  sides: readonly StudiedSide[],
  resource: ResourceSpec | undefined,
  { keys, ignore = [], include = [], focus }: CompareOptions,
): JoinedColumn[] {
  const byMember = sides.some(({ member }) => member !== undefined);
  const columns = matchColumns(sides)
    .filter(({ model }) => !byMember || model.role !== 'member')
    .map(({ model, bySide }): JoinedColumn => {
      const { id, role, kind } = model;
      const ignoredByDefault =
        isVolatile(model) || role === 'member' || id === 'MBR' || (focus === 'definitions' && role === 'detail');
      const ignored = ignore.includes(id) || (ignoredByDefault && !include.includes(id));
      const isKey = keys ? keys.includes(id) : identifies(model);
      const lasting = (value: string) => listItems(value).filter((word) => !isPassing(resource, word));
      return {
        id,
        model,
        bySide,
        ignoredByDefault,
        use: isKey ? 'key' : bySide.filter(Boolean).length < 2 ? 'lone' : ignored ? 'ignored' : 'compared',
        essence: (value) =>
          canonical(kind, focus === 'definitions' && role === 'status' ? lasting(value).join() : value),
      };
    });
  const place = ({ use, model }: JoinedColumn) => (use !== 'key' ? 2 : Number(model.role === 'member'));
  columns.sort((left, right) => place(left) - place(right));
  checkKeys(columns, sides);
  return columns;
}

/** A key such as the area may be lacking where no row has one. Without the first key or the member, no row would match. */
function checkKeys(columns: readonly JoinedColumn[], sides: readonly StudiedSide[]): void {
  columns.forEach(({ use, model, bySide }, at) => {
    const optional = use !== 'key' || (at > 0 && model.role === 'key');
    const lacking = optional ? undefined : sides.find(({ table }, side) => table.rowCount > 0 && !bySide[side]);
    if (lacking) throw new CannotCompare(`${lacking.label} has no column ${model.label} to match the rows by.`);
  });
}

/** The sides that have rows and lack the column. OM sends a completion text only where there is one. */
export function sidesLacking({ model, bySide, use }: JoinedColumn, sides: readonly StudiedSide[]): StudiedSide[] {
  if (use === 'key' || (model.role === 'code' && model.kind === 'text')) return [];
  return sides.filter(({ table }, side) => table.rowCount > 0 && !bySide[side]);
}
