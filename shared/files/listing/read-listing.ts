import type { MemberError, MemberMessages, Reply } from '../../om/reply';
import { judged, replyFrom, type FileResponse } from '../response';
import { isHeadingLine, tablesOf } from './listing-tables';
import { printLines, type PrintLine } from './print-lines';

type Fact = 'rc' | 'rsn' | 'reasonText' | 'master' | 'hostStart' | 'hostStop';

/** What a listing says about one command. */
interface Section {
  command: string;
  stage: 'log' | 'response';
  readonly facts: Partial<Record<Fact, string>>;
  readonly errors: MemberError[];
  readonly lines: PrintLine[];
}

const factsByCaption = new Map<string, Fact | undefined>([
  ['return code', 'rc'],
  ['reason code', 'rsn'],
  ['reason text', 'reasonText'],
  ['command master', 'master'],
  ['start time', 'hostStart'],
  ['stop time', 'hostStop'],
  ['imsplex', undefined],
  ['routing', undefined],
]);

const TITLE = /^\s*(Log|Response) for:(.*)/i;
const CAPTION = /^\s*([A-Za-z]+(?: [A-Za-z]+)?)[ .]*:(.*)/;
const MEMBER_CODES = /^\s*([A-Z0-9#$@]{1,8}) +([0-9A-F]{8}) +([0-9A-F]{8})(?: +(.*))?$/;
const CODES_HEADING = /^\s*(MbrName|Member)\b.*\b(Return|Reason|Code)/i;
const MESSAGES_HEADING = /^(\s*(?:MbrName|Member)\s+)Messages?$/i;
const FROM_MEMBER = /^\s*(?:Response|Display) from: *(\S+)/i;
const FORMAT_ID = /^\s?[A-Z]\d\d( |$)/;
const TIME_STAMP = /\*\d{5,7}\/\d{6}\*/;
const DFS_MESSAGE = /(^|\s)DFS\d{3,4}[A-Z]?\s/;

const newSection = (command: string, stage: Section['stage']): Section => ({
  command,
  stage,
  facts: {},
  errors: [],
  lines: [],
});
const unclosed = (command: string) => command.split('(').length > command.split(')').length;

/** Whether a title goes on with the section before it: after its log, or at the top of a further page. */
function continues(section: Section, command: string, line: PrintLine): boolean {
  if (section.stage === 'log') return section.command.startsWith(command.replace(/\.{3}$/, ''));
  return line.atPageTop && section.command === command;
}

function sectionsOf(lines: readonly PrintLine[]): Section[] {
  let section = newSection('', 'response');
  const sections = [section];
  let afterTitle = false;
  for (const line of lines) {
    const [, title, rest = ''] = TITLE.exec(line.text) ?? [];
    const [, caption = '', value = ''] = CAPTION.exec(line.text) ?? [];
    const [, member, rc = '', rsn = '', text = ''] = MEMBER_CODES.exec(line.text) ?? [];

    if (title) {
      const command = rest.replace(/\sMore:[\s<>+-]*$/, '').trim();
      const stage = title.toLowerCase() === 'log' ? 'log' : 'response';
      if (stage === 'log' || !continues(section, command, line)) sections.push((section = newSection(command, stage)));
      section.stage = stage;
    } else if (factsByCaption.has(caption.toLowerCase())) {
      const fact = factsByCaption.get(caption.toLowerCase());
      if (fact) section.facts[fact] = value.trim();
    } else if (member && section.command !== '' && (section.stage === 'log' || section.lines.length === 0)) {
      section.errors.push({ member, rc, rsn, text });
    } else if (afterTitle && unclosed(section.command) && line.text.includes(')')) {
      section.command += ` ${line.text.trim()}`;
    } else if (!CODES_HEADING.test(line.text) && !/^\s*Return +Reason$/i.test(line.text)) section.lines.push(line);
    afterTitle = title !== undefined || (afterTitle && section.lines.length === 0);
  }
  return sections;
}

function messagesOf(lines: readonly PrintLine[]): MemberMessages[] {
  const byMember = new Map<string, string[]>();
  let member = '';
  let textColumn = 0;
  for (const { text } of lines) {
    const heading = MESSAGES_HEADING.exec(text)?.[1];
    const from = FROM_MEMBER.exec(text)?.[1];
    if (heading !== undefined) textColumn = heading.length;
    else if (from !== undefined) member = from;
    else {
      const name = text.slice(0, textColumn);
      const inTable = /^\s*([A-Z0-9#$@]{1,8}\s+)?$/.test(name);
      if (inTable) member = name.trim() || member;
      if (!byMember.has(member)) byMember.set(member, []);
      byMember.get(member)?.push(inTable ? text.slice(textColumn) : text);
    }
  }
  return [...byMember].map(([name, texts]) => ({ member: name, lines: texts }));
}

function isType1Output(lines: readonly PrintLine[]): boolean {
  const marked = lines.some(
    ({ text }) => TIME_STAMP.test(text) || DFS_MESSAGE.test(text) || MESSAGES_HEADING.test(text),
  );
  return marked || (lines.length > 1 && lines.every(({ text }) => FORMAT_ID.test(text)));
}

function repliesOf({ command, facts, errors, lines, stage }: Section, alone: boolean): Reply[] {
  const common = { ...facts, input: command, errors };
  if (lines.some(({ text }) => isHeadingLine(text) && !MESSAGES_HEADING.test(text))) {
    return tablesOf(lines, command).map((table) => replyFrom({ ...common, table }));
  }
  // Text before the first command is the job's own log.
  if (command === '' && !(alone && isType1Output(lines))) return [];
  if (stage === 'log' && !isType1Output(lines)) return [replyFrom(common)];
  const display = lines.length > 0 && lines.every(({ text }) => FORMAT_ID.test(text));
  const whole = !display || lines.some(({ text }) => TIME_STAMP.test(text));
  return [replyFrom({ ...common, whole, messages: messagesOf(lines) })];
}

/** The responses in a TSO or Batch SPOC listing, or in captured type-1 output; none if the text is neither. */
export function readListing(text: string): FileResponse[] {
  const sections = sectionsOf(printLines(text));
  return sections.flatMap((section) => repliesOf(section, sections.length === 1)).map(judged);
}
