import type { ColumnSpec } from '@shared/commands/catalogue/types';
import { valuesOf } from '@shared/commands/command';
import type { MemberType } from '../demo/demo';
import { cc, type Completion } from '../om/completions';
import { includesStatus } from '../rules/status';
import type { Member } from '../state/member';
import type { PlexState } from '../state/plex-state';
import type { Fields, Resource } from '../state/resource';
import type { TableName } from '../state/stored-plex';
import { localColumns, showsOnlyGlobal } from './columns';
import { namedRow, type Handler, type Request, type Row, type Rows } from './handler';
import { namesOf, select } from './selection';

export type Reader = (resource: Resource) => string | undefined;

/** How a type of resource departs from the plain QUERY, which lists a table with a column for each attribute. */
interface QueryModel {
  readonly table: TableName;
  readonly servedBy?: MemberType;
  readonly select?: (request: Request, member: Member) => Iterable<Resource | string>;
  readonly status?: (plex: PlexState, member: Member, resource: Resource) => readonly string[];
  /** Filters other than `STATUS()` and those named after an attribute, by keyword. */
  readonly filters?: Readonly<
    Record<string, (values: readonly string[], resource: Resource, member: Member) => boolean>
  >;
  /** By short label. */
  readonly cells?: (request: Request, member: Member) => Readonly<Record<string, Reader>>;
  /** `SHOW()` values that give any number of rows for a resource: the cells that each row adds. */
  readonly details?: Readonly<Record<string, (member: Member) => (resource: Resource) => readonly Fields[]>>;
}

export const field =
  (name: string): Reader =>
  (resource) =>
    resource.get(name);

const needsExport = (resource: Resource) =>
  resource.get('definitionType') === 'CREATE' || resource.get('updated') !== '';

const commonCells: Readonly<Record<string, Reader>> = {
  MDLN: field('modelName'),
  MDLT: field('modelType'),
  TMCR: field('created'),
  TMUP: field('updated'),
  DFNT: field('definitionType'),
  EXPN: (resource) => (needsExport(resource) ? 'Y' : 'N'),
};

export function query(model: QueryModel): Handler {
  return {
    servedBy: model.servedBy,
    answeredBy: (command) => (showsOnlyGlobal(command) ? 'master' : undefined),
    columns: localColumns,
    rows: (request, member) => rowsOf(model, request, member),
  };
}

/** A class, because a closure for each of a million rows would double the memory. */
class ResourceRow implements Row {
  readonly completion = cc.ok;

  constructor(
    private readonly readerOf: (column: ColumnSpec) => Reader,
    private readonly resource: Resource,
    private readonly extra?: Fields,
  ) {}

  cell(column: ColumnSpec): string | undefined {
    return this.extra?.[column.id] ?? this.readerOf(column)(this.resource);
  }
}

function* rowsOf(model: QueryModel, request: Request, member: Member): Rows {
  const { command } = request;
  const statusOf = (resource: Resource) => model.status?.(request.plex, member, resource) ?? resource.list('status');
  const filters = filtersOf(model, request, member, statusOf);
  const readerOf = readersOf(model, request, member, statusOf);
  const detailsOf = valuesOf(command, 'SHOW').flatMap((value) => model.details?.[value]?.(member) ?? [])[0];
  for (const match of model.select?.(request, member) ?? select(member.table(model.table), namesOf(command))) {
    if (typeof match === 'string') yield namedRow(request, match, cc.notFound);
    else if (!filters.every((accepts) => accepts(match))) yield undefined;
    else if (!detailsOf) yield new ResourceRow(readerOf, match);
    else yield* [undefined, ...detailsOf(match).map((extra) => new ResourceRow(readerOf, match, extra))];
  }
}

type StatusOf = (resource: Resource) => readonly string[];

function filtersOf(model: QueryModel, request: Request, member: Member, statusOf: StatusOf) {
  return request.command.keywords.flatMap(({ name, values }): ((resource: Resource) => boolean)[] => {
    const own = model.filters?.[name];
    if (own) return [(resource) => own(values, resource, member)];
    if (name === 'STATUS') return [(resource) => includesStatus(statusOf(resource), values)];
    if (name === 'SHOW') return values.includes('EXPORTNEEDED') ? [needsExport] : [];
    const isAttribute = request.resource.attributes.some((attribute) => attribute.name === name);
    return isAttribute ? [hasAttribute(name, values)] : [];
  });
}

export function hasAttribute(name: string, values: readonly string[]): (resource: Resource) => boolean {
  const wanted = values.map((value) => value.replace(/^0+(?=\d)/, ''));
  return (resource) => wanted.includes(resource.get(name));
}

function readersOf(model: QueryModel, request: Request, member: Member, statusOf: StatusOf) {
  const cells = { ...commonCells, ...model.cells?.(request, member) };
  const key = request.resource.columns.find((column) => column.role === 'key');
  const usualReader = (column: ColumnSpec): Reader => {
    if (column === key) return (resource) => resource.name;
    if (column.scope === 'global') return () => undefined;
    if (column.role === 'status') return (resource) => statusOf(resource).join(',');
    return field(column.attribute ?? column.id);
  };
  const readers = new Map(request.resource.columns.map((column) => [column, cells[column.id] ?? usualReader(column)]));
  return (column: ColumnSpec) => readers.get(column) ?? usualReader(column);
}

/** A row for each name, or one with the column blank where there are none. */
export function listing(columnId: string, names: readonly string[]): Fields[] {
  return names.length === 0 ? [{}] : names.map((name) => ({ [columnId]: name }));
}

/** For `SHOW(WORK)`, which lists only the resources that have some. */
export function workDetails(finder: (member: Member) => (resource: Resource) => Completion | undefined) {
  return (member: Member) => {
    const workOf = finder(member);
    return (resource: Resource): Fields[] => {
      const work = workOf(resource);
      return work ? [{ WRK: work.text }] : [];
    };
  };
}
