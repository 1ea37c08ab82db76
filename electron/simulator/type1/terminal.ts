import { findType1Verb } from '@shared/commands/catalogue/type-1';
import type { Type1Command } from '@shared/commands/parse';
import type { Scene } from '../om/job';
import { fromMember, Rejection } from '../om/verdicts';
import type { Member } from '../state/member';
import { clockTime } from '../time-stamps';

export interface Type1Request extends Scene {
  readonly command: Type1Command;
}

/** `undefined` stands for a resource that was passed over, which lets a long search be interrupted. */
export type Lines = Iterable<string | undefined>;

/** Keyed by verb and keyword, such as `DIS TRAN`. */
export type Type1Handlers = Readonly<Record<string, (request: Type1Request, member: Member) => Lines | Promise<Lines>>>;

type Field = readonly [column: number, text: string | number];

/** A field that ends in a column, as numbers do. */
export function upTo(column: number, value: string | number): Field {
  return [column - String(value).length + 1, value];
}

/** One line of a display, from fields and the columns where they start. The first column is 1. */
export function line(...fields: readonly Field[]): string {
  return fields.reduce((text, [column, value]) => (value === '' ? text : text.padEnd(column - 1) + String(value)), '');
}

export function refusal(message: string): Rejection {
  return new Rejection(fromMember.type1Refused(message), [message]);
}

export const badSyntax = () => refusal('DFS108 COMMAND SYNTAX INVALID');
export const keywordMissing = () => refusal('DFS107 REQUIRED KEYWORD NOT PRESENT');

/** DFS058I. `except` lists the parameters that were turned down. */
export function acknowledged(
  { plex, command }: Type1Request,
  progress: 'COMPLETED' | 'IN PROGRESS',
  except: readonly string[] = [],
): string[] {
  const verb = findType1Verb(command.verb)?.long ?? command.verb;
  const exceptions = except.length > 0 ? ` EXCEPT ${except.join(' ')}` : '';
  return [`DFS058I ${clockTime(plex.now)} ${verb} COMMAND ${progress}${exceptions}`.slice(0, 132)];
}
