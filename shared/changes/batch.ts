import type { CommandSpec } from '../commands/catalogue/types';
import { formatCommand, keyword, type Keyword } from '../commands/command';
import type { Work } from '../compare/work';
import type { Step } from './pack';
import { pauseCounter } from './pause';
import type { PlannedCommand } from './plan';

interface Served {
  readonly name: string;
  readonly member: string;
  readonly columns: readonly string[];
}

/** All the resources that need the same command. */
export interface Group {
  readonly type: string;
  readonly step: Step;
  readonly served: Served[];
}

export function textOf({ spec, keywords }: Step, names: readonly string[]): string {
  const type: Keyword[] = spec.variant ? [keyword('TYPE', spec.variant)] : [];
  return formatCommand({ ...spec, keywords: [...type, keyword('NAME', ...names), ...keywords] });
}

function* groupedBy<Item>(items: Iterable<Item>, keyFor: (item: Item) => string): Work<Item[][]> {
  const isPauseDue = pauseCounter();
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyFor(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
    if (isPauseDue()) yield;
  }
  return [...groups.values()];
}

const distinct = (served: readonly Served[], field: 'name' | 'member') =>
  [...new Set(served.map((each) => each[field]))].sort();

/** Splits the pairs into sets in which every name goes with every member, as in one routed command. */
function* rectangles(served: readonly Served[], by: 'name' | 'member'): Work<Served[][]> {
  const lines = yield* groupedBy(served, (each) => each[by]);
  const alike = yield* groupedBy(lines, (line) => distinct(line, by === 'name' ? 'member' : 'name').join());
  return alike.map((same) => same.flat());
}

function takesOneName(spec: CommandSpec, keywords: readonly Keyword[]): boolean {
  const names = spec.keywords.find(({ name }) => name === 'NAME')?.value;
  const makesDefault = keywords.some((set) => set.keywords.some(({ name }) => name === 'DEFAULT'));
  return makesDefault || (names?.kind === 'name' && !names.many);
}

/** The fewest routed commands that serve a group, none longer than `longest`. */
export function* batching({ type, step, served }: Group, longest: number): Work<PlannedCommand[]> {
  const [byName, byMember] = [yield* rectangles(served, 'name'), yield* rectangles(served, 'member')];
  const room = takesOneName(step.spec, step.keywords) ? 0 : longest - textOf(step, []).length + 1;
  const commands: PlannedCommand[] = [];
  for (const rectangle of byMember.length < byName.length ? byMember : byName) {
    const batchOf = new Map<string, string>();
    let [batch, used] = [0, 0];
    for (const name of distinct(rectangle, 'name')) {
      if (used > 0 && used + name.length + 1 > room) [batch, used] = [batch + 1, 0];
      used += name.length + 1;
      batchOf.set(name, String(batch));
    }
    for (const part of yield* groupedBy(rectangle, ({ name }) => batchOf.get(name) ?? '')) {
      commands.push({
        command: textOf(step, distinct(part, 'name')),
        members: distinct(part, 'member'),
        cells: part.flatMap(({ name, member, columns }) => columns.map((column) => ({ type, name, member, column }))),
      });
      yield;
    }
  }
  return commands;
}
