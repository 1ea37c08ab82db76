import { findResource, resourceOfCommand } from '../commands/catalogue';
import { valuesOf } from '../commands/command';
import { parseCommand } from '../commands/parse';
import { attendanceOf, type Attendance } from '../om/members';
import type { MemberMessages } from '../om/reply';
import { describeTable } from './describe';
import { memberColumn, type DescribedTable } from './described-table';
import { findDifferences, type Coverage } from './differences';
import { present, type Presentation } from './presentation';
import type { Result } from './result';
import { columnHeader, tableFromRows } from './table';
import { cached } from './values';
import type { View } from './view';

const commandOf = ({ command, reply }: Result) => command || reply.input;

export const describeResult = cached((result: Result): DescribedTable => {
  const { table, keyword } = result.reply;
  const resource = resourceOfCommand(commandOf(result)) ?? findResource(keyword);
  const resourceType = resource ? [resource.type, resource.variant].filter(Boolean).join(' ') : keyword;
  return { ...describeTable(table, resource), resourceType };
});

/** Type-1 output as a table, with a row for each line. */
export function describeMessages(messages: readonly MemberMessages[]): DescribedTable {
  const rows = messages.flatMap(({ member, lines }) => lines.map((line) => [member, line]));
  return describeTable(tableFromRows([columnHeader('MBR', { label: 'MbrName' }), columnHeader('Message')], rows));
}

export function attendanceFor({ reply, origin }: Result): Attendance {
  return attendanceOf(reply, origin.kind === 'command' ? origin.members : []);
}

export const coverageOf = cached((result: Result): Coverage => {
  const whole = result.reply.whole && result.outcome !== 'incomplete' && !result.problem;
  // Under QUERY IMSPLEX, say, those who answer are not those whom the rows describe.
  const rowsByAnswerer = memberColumn(describeResult(result))?.id === 'MBR';
  return {
    complete: whole && rowsByAnswerer ? attendanceFor(result).answered : [],
    absence: picksByState(commandOf(result)) ? 'unlisted' : 'missing',
  };
});

function picksByState(text: string): boolean {
  const parsed = parseCommand(text);
  if (parsed.kind !== 'type-2') return true;
  const { command } = parsed;
  return (
    command.verb !== 'QRY' ||
    command.keywords.some(({ name }) => name !== 'NAME' && name !== 'SHOW') ||
    valuesOf(command, 'SHOW').some((value) => value === 'WORK' || value === 'EXPORTNEEDED')
  );
}

export function presentResult(result: Result, view: View): Presentation {
  const table = describeResult(result);
  const wanted = view.differences.scope !== 'off';
  return present(table, view, {
    differences: wanted ? findDifferences(table, view.differences, coverageOf(result)) : undefined,
  });
}
