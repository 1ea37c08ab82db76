import { findStatus } from '../commands/catalogue';
import type { AttributeSpec, CommandSpec, ResourceSpec, StatusAction } from '../commands/catalogue/types';
import { keyword, nestedKeyword } from '../commands/command';
import { definitionConflicts, describeDefinitionRule } from '../commands/rules';
import {
  baseType,
  comesWithPath,
  sideEffects,
  statusesAfter,
  stoppedToDelete,
  stoppedToRedefine,
  suppliedDescriptors,
  waitsForTransactions,
} from './ims-rules';
import { fitsOneCommand, keywordsOf, pack, type Piece, type Step } from './pack';
import { valueProblem, withoutLeadingZeros } from './settable';
import { columnOfAttribute, statusColumnOf, statusWords, type Values } from './subject';

export type ObstacleKind =
  /** No command sets this column, status or type of resource. */
  | 'not-settable'
  | 'bad-value'
  | 'conflict'
  /** The rows lack a column without which the command could do harm. */
  | 'too-little-known'
  | 'delete-not-requested';

interface Obstacle {
  readonly column: string;
  readonly kind: ObstacleKind;
  readonly why: string;
}

export interface Steps {
  readonly steps: readonly Step[];
  readonly obstacles: readonly Obstacle[];
}

export const commandFor = (resource: ResourceSpec, verb: string): CommandSpec | undefined =>
  resource.commands.find((spec) => spec.verb === verb && spec.keywords.some(({ name }) => name === 'NAME'));

export const blocked = (kind: ObstacleKind, why: string): Steps => ({
  steps: [],
  obstacles: [{ column: '', kind, why }],
});

function definitionOf(resource: ResourceSpec, values: Values): Record<string, string> {
  return Object.fromEntries(
    resource.columns.flatMap(({ id, attribute }) => {
      const value = values[id];
      return attribute && value !== undefined ? [[attribute, withoutLeadingZeros(value)]] : [];
    }),
  );
}

interface Setting {
  readonly attribute: AttributeSpec;
  readonly value: string;
  readonly columns: readonly string[];
}

/** What `SET()` must hold so that, side effects included, `now` becomes `wanted`. Both are keyed by attribute. */
function settingsFor(resource: ResourceSpec, now: Values, wanted: Values) {
  const idOf = (name: string) => columnOfAttribute(resource, name)?.id ?? name;
  const differing = resource.attributes.filter(({ name }) => wanted[name] !== undefined && wanted[name] !== now[name]);
  const given = Object.fromEntries(differing.map(({ name }) => [name, wanted[name]]));
  const implied = sideEffects(resource, given);
  const obstacles: Obstacle[] = [];
  const settings: Setting[] = [];
  const followers: string[] = [];
  for (const attribute of resource.attributes) {
    const { name } = attribute;
    const value = wanted[name];
    if (value === undefined || (!(name in given) && !(name in implied))) continue;
    // IMS may show an attribute that has no value as 0.
    if (implied[name] === value || (implied[name] === '' && value === '0') || comesWithPath(name, given)) {
      if (name in given) followers.push(idOf(name));
      continue;
    }
    const why = valueProblem(attribute, value);
    if (why) obstacles.push({ column: idOf(name), kind: 'bad-value', why });
    else settings.push({ attribute, value, columns: name in given ? [idOf(name)] : [] });
  }
  const chosen = Object.fromEntries(settings.map(({ attribute, value }) => [attribute.name, value]));
  const [conflict] = definitionConflicts(resource, { ...now, ...implied, ...chosen }).filter(
    ({ when, needs, unconfirmed }) => !unconfirmed && [...when.path, ...needs.path].some((name) => name in chosen),
  );
  const [first, ...others] = settings;
  if (conflict) {
    const why = describeDefinitionRule(conflict);
    const columns = [...settings.flatMap((each) => each.columns), ...followers];
    return {
      settings: [],
      obstacles: [...obstacles, ...columns.map((column) => ({ column, kind: 'conflict' as const, why }))],
    };
  }
  return { settings: first ? [{ ...first, columns: [...first.columns, ...followers] }, ...others] : [], obstacles };
}

function pieceOf({ attribute: { name, alongside }, value, columns }: Setting): Piece {
  return {
    actions: [['SET', name, value], ...(alongside ? [alongside] : [])],
    columns,
    // The priority of a BMP transaction shows as 0 and cannot be set: that refusal must not sink the other attributes.
    alone: name === 'CPRI' && value === '0',
  };
}

/** `forced` are pieces that move statuses whether or not that is wanted, as `START(ACCESS)` with a new access type. */
function statusSteps(
  resource: ResourceSpec,
  spec: CommandSpec,
  statuses: { readonly now: readonly string[]; readonly wanted: readonly string[] },
  forced: readonly Piece[] = [],
): Step[] {
  const columns = [statusColumnOf(resource)?.id ?? ''];
  const piecesFor = (words: readonly string[], effect: 'setBy' | 'clearedBy'): Piece[] =>
    words.flatMap((word) => {
      const action = findStatus(resource, word)?.[effect];
      return action ? [{ actions: [action], columns }] : [];
    });
  const surplus = statuses.now.filter((word) => !statuses.wanted.includes(word));
  const clearing = [...forced, ...piecesFor(surplus, 'clearedBy')];
  const left = statusesAfter(
    resource,
    statuses.now,
    clearing.flatMap(({ actions }) => actions),
  );
  const setting = piecesFor(
    statuses.wanted.filter((word) => !left.includes(word)),
    'setBy',
  );
  const both = [...clearing, ...setting];
  if (clearing.length > 0 && fitsOneCommand(spec, both)) return pack('clear-status', spec, both);
  return [...pack('clear-status', spec, clearing), ...pack('set-status', spec, setting)];
}

/** With `othersMove`, harmless statuses such as BAL are taken to follow from the rest of the plan. */
function statusObstacles(resource: ResourceSpec, now: string[], wanted: string[], othersMove: boolean): Obstacle[] {
  const stuck = [
    ...now.filter((word) => !wanted.includes(word) && !findStatus(resource, word)?.clearedBy),
    ...wanted.filter((word) => !now.includes(word) && !findStatus(resource, word)?.setBy),
  ].filter((word) => !othersMove || findStatus(resource, word)?.severity !== 'normal');
  if (stuck.length === 0) return [];
  const why = `IMS decides ${stuck.join(', ')} by itself.`;
  return [{ column: statusColumnOf(resource)?.id ?? '', kind: 'not-settable', why }];
}

function unsettableColumns(resource: ResourceSpec, now: Values, wanted: Values): Obstacle[] {
  return Object.entries(wanted).flatMap(([id, value]) => {
    if (value === undefined || value === now[id]) return [];
    const column = resource.columns.find((each) => each.id === id);
    if (column && (column.attribute || column === statusColumnOf(resource))) return [];
    if (column && ['key', 'member', 'code'].includes(column.role)) return [];
    return [{ column: id, kind: 'not-settable' as const, why: `No command sets ${column?.label ?? id}.` }];
  });
}

function stopStep(resource: ResourceSpec, status: string | undefined, statuses: readonly string[]): Step[] {
  const action = status && !statuses.includes(status) && findStatus(resource, status)?.setBy;
  const spec = commandFor(resource, 'UPD');
  return action && spec ? pack('prepare', spec, [{ actions: [action], columns: [] }]) : [];
}

export function updateSteps(resource: ResourceSpec, now: Values, wanted: Values): Steps {
  const spec = commandFor(resource, 'UPD');
  if (!spec) return blocked('not-settable', `No command changes ${resource.plural} by name.`);
  const wantedDefinition = definitionOf(resource, wanted);
  const found = settingsFor(resource, definitionOf(resource, now), wantedDefinition);
  const statusId = statusColumnOf(resource)?.id ?? '';
  const statusKnown = now[statusId] !== undefined;
  const needsStop = ({ attribute }: Setting) => resource.type in stoppedToRedefine && !attribute.whileRunning;
  const movesStatus = (setting: Setting) => needsStop(setting) || setting.attribute.alongside !== undefined;
  const settings = found.settings.filter((each) => statusKnown || !movesStatus(each));
  const blind = found.settings.filter((each) => !settings.includes(each)).flatMap(({ columns }) => columns);
  if (!statusKnown && wanted[statusId] !== undefined) blind.push(statusId);

  const before = statusWords(now[statusId]);
  const after = statusKnown ? statusWords(wanted[statusId] ?? now[statusId]) : [];
  const stop = settings.some(needsStop) ? stoppedToRedefine[resource.type] : undefined;
  const steps = [
    ...stopStep(resource, stop, before),
    ...pack(
      waitsForTransactions(resource, wantedDefinition) ? 'redefine-late' : 'redefine',
      spec,
      settings.filter(({ attribute }) => !attribute.alongside).map(pieceOf),
    ),
    ...statusSteps(
      resource,
      spec,
      { now: stop ? [...new Set([...before, stop])] : before, wanted: after },
      settings.filter(({ attribute }) => attribute.alongside).map(pieceOf),
    ),
  ];
  const why = 'This depends on the present status, which the rows do not show. Query with SHOW(ALL).';
  return {
    steps,
    obstacles: [
      ...found.obstacles,
      ...blind.map((column) => ({ column, kind: 'too-little-known' as const, why })),
      ...statusObstacles(resource, before, after, steps.length > 0),
      ...unsettableColumns(resource, now, wanted),
    ],
  };
}

export function createSteps(resource: ResourceSpec, wanted: Values): Steps {
  const spec = commandFor(resource, 'CRE');
  if (!spec) return blocked('not-settable', `No command creates ${resource.plural}.`);
  const definition = definitionOf(resource, wanted);
  const creatable = resource.attributes.filter(({ updateOnly }) => !updateOnly);
  const unknown = creatable.filter(({ name, default: usual }) => usual !== undefined && !(name in definition));
  if (unknown.length > 0) {
    const names = unknown.slice(0, 3).map(({ name }) => name);
    return blocked(
      'too-little-known',
      `The rows do not show its whole definition (${names.join(', ')}). Query with SHOW(ALL).`,
    );
  }
  const blanks = { ...Object.fromEntries(creatable.map(({ name }) => [name, ''])), DEFAULT: 'N' };
  const { settings, obstacles } = settingsFor(resource, blanks, definition);
  const [obstacle] = obstacles;
  if (obstacle) return blocked(obstacle.kind, obstacle.why);
  const actionsOf = ({ attribute, value }: Setting): StatusAction => ['SET', attribute.name, value];
  const model = suppliedDescriptors[baseType(resource)];
  const keywords = [
    ...(model ? [nestedKeyword('LIKE', [keyword('DESC', model)])] : []),
    ...keywordsOf(settings.filter(({ attribute }) => !attribute.updateOnly).map(actionsOf)),
  ];
  const steps: Step[] = [{ phase: 'create', spec, keywords, columns: [''] }];
  const update = commandFor(resource, 'UPD');
  if (!update) return { steps, obstacles: [] };
  const statuses = { now: [], wanted: statusWords(wanted[statusColumnOf(resource)?.id ?? '']) };
  const later = settings.filter(({ attribute }) => attribute.updateOnly).map(pieceOf);
  return {
    steps: [...steps, ...pack('redefine', update, later), ...statusSteps(resource, update, statuses)],
    obstacles: [],
  };
}

export function deleteSteps(resource: ResourceSpec, now: Values): Steps {
  const spec = commandFor(resource, 'DEL');
  if (!spec) return blocked('not-settable', `No command deletes ${resource.plural}.`);
  const stop = stopStep(resource, stoppedToDelete[resource.type], statusWords(now[statusColumnOf(resource)?.id ?? '']));
  return { steps: [...stop, { phase: 'delete', spec, keywords: [], columns: [''] }], obstacles: [] };
}
