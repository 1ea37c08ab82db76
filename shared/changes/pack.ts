import type { CommandSpec, StatusAction } from '../commands/catalogue/types';
import { keyword, nestedKeyword, type Keyword } from '../commands/command';
import { breachesOf } from '../commands/rules';

type Phase = 'prepare' | 'create' | 'redefine' | 'redefine-late' | 'delete' | 'clear-status' | 'set-status';

/** One command for one resource, without its `NAME()`. */
export interface Step {
  readonly phase: Phase;
  readonly spec: CommandSpec;
  readonly keywords: readonly Keyword[];
  readonly columns: readonly string[];
}

/** An attribute to set, or a status action, with the columns that it serves. */
export interface Piece {
  readonly actions: readonly StatusAction[];
  readonly columns: readonly string[];
  readonly alone?: boolean;
}

export function keywordsOf(actions: readonly StatusAction[]): Keyword[] {
  return ['START', 'STOP', 'SET'].flatMap((name) => {
    const own = [...new Map(actions.filter(([first]) => first === name).map((each) => [each.join(), each])).values()];
    if (own.length === 0) return [];
    if (name !== 'SET') return keyword(name, ...own.map(([, value]) => value).sort());
    return nestedKeyword(
      name,
      own.map(([, attribute, value = '']) => keyword(attribute, value)),
    );
  });
}

export function fitsOneCommand(spec: CommandSpec, pieces: readonly Piece[]): boolean {
  const keywords = keywordsOf(pieces.flatMap(({ actions }) => actions));
  const takesMany = (name: string) =>
    spec.keywords.some((each) => each.name === name && 'many' in each.value && each.value.many);
  return (
    !pieces.some(({ alone }) => alone) &&
    keywords.every(({ name, values }) => values.length <= 1 || takesMany(name)) &&
    breachesOf(spec, { ...spec, keywords }).every(({ rule }) => rule.kind !== 'excludes')
  );
}

/** As few commands as the syntax allows. */
export function pack(phase: Phase, spec: CommandSpec, pieces: readonly Piece[]): Step[] {
  const packs: Piece[][] = [];
  for (const piece of pieces) {
    const home = packs.find((others) => fitsOneCommand(spec, [...others, piece]));
    if (home) home.push(piece);
    else packs.push([piece]);
  }
  return packs.map((together) => ({
    phase,
    spec,
    keywords: keywordsOf(together.flatMap(({ actions }) => actions)),
    columns: [...new Set(together.flatMap(({ columns }) => columns))],
  }));
}
