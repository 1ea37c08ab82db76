import { deckProblem, type DeckProblem, type DeckRecord, type Step } from './deck';
import { membersIn } from './route-list';

const LAST_COLUMN = 71;
/** Where a quoted string goes on in the next record. */
const STRING_COLUMN = 16;

interface Statement {
  readonly record: DeckRecord;
  readonly name: string;
  readonly operation: string;
  readonly operands: string;
  /** The index of the record that follows. */
  readonly next: number;
}

export const isJcl = ({ text }: DeckRecord) => text.startsWith('//');

const inString = (text: string) => text.split("'").length % 2 === 0;
/** The operands end at the first blank outside quotes; the rest is comment. */
const withoutComment = (text: string) => /^(?:[^' ]|'[^']*'?)*/.exec(text)?.[0] ?? '';

function statementAt(records: readonly DeckRecord[], index: number, record: DeckRecord): Statement {
  const [, name = '', operation = '', rest = ''] = /^\/\/(\S*)\s*(\S*)\s*(.*)/.exec(record.text) ?? [];
  let operands = withoutComment(rest);
  let next = index + 1;
  if (inString(operands) && record.text.length > LAST_COLUMN)
    operands = operands.slice(0, LAST_COLUMN - record.text.length);
  for (; next < records.length && (inString(operands) || operands.endsWith(',')); next++) {
    const text = records[next]?.text ?? '';
    if (text === '' || text.startsWith('//*')) continue;
    if (!text.startsWith('// ')) break;
    const more = inString(operands) ? text.slice(STRING_COLUMN - 1, LAST_COLUMN) : text.slice(2).trimStart();
    operands = withoutComment(operands + more);
  }
  return {
    record,
    name: name.toUpperCase(),
    operation: operation.toUpperCase(),
    operands: operands.toUpperCase(),
    next,
  };
}

/** The in-stream data that follows a DD statement, and the index after it. */
function dataAfter(records: readonly DeckRecord[], { operands, next }: Statement): [DeckRecord[], number] {
  const delimiter = /\bDLM='?([^',]{2})/.exec(operands)?.[1] ?? '/*';
  let end = next;
  for (; end < records.length; end++) {
    const text = records[end]?.text ?? '';
    if (text.toUpperCase().startsWith(delimiter)) return [records.slice(next, end), end + 1];
    if (text.startsWith('//') && operands.startsWith('*')) break;
  }
  return [records.slice(next, end), end];
}

function targetOf({ operands, record }: Statement, problems: DeckProblem[]): Omit<Step, 'records'> {
  const plex = /\bIMSPLEX=([A-Z0-9#$@]+)/.exec(operands)?.[1];
  const [written, list, single] = /\bROUTE=(?:\(([^)]*)\)|([^,')]*))/.exec(operands) ?? [];
  const members = written === undefined ? undefined : membersIn(list ?? single ?? '');
  if (written !== undefined && !members) {
    problems.push(
      deckProblem(record, 1, `${written} names no members.`, 'Write ROUTE=IMS1, ROUTE=(IMS1,IMS2) or ROUTE=*.'),
    );
  } else if (/\bPARM=[('"]*&|\bPARMDD=/.test(operands)) {
    problems.push(deckProblem(record, 1, 'The route of this step is not in the job.', 'Write out the value of PARM.'));
  }
  return { ...(plex && { plex }), ...(members && { members }) };
}

/** The SYSIN of a job's Batch SPOC steps. Another program's SYSIN, such as a DELETE for IDCAMS, is left alone. */
export function stepsOfJob(records: readonly DeckRecord[], problems: DeckProblem[], notes: Set<string>): Step[] {
  const steps: Step[] = [];
  let target: Omit<Step, 'records'> | undefined = {};
  let ddName = '';

  for (let index = 0; index < records.length;) {
    const record = records[index++];
    if (!record || record.text === '' || /^\/(\/\*|\*)/.test(record.text)) continue;
    if (!isJcl(record)) {
      const remedy = 'Put it after //SYSIN DD *. A record that begins with /* or // ends the commands.';
      if (target) problems.push(deckProblem(record, 1, 'This record is outside SYSIN.', remedy));
      continue;
    }
    const statement = statementAt(records, index - 1, record);
    const { name, operation, operands } = statement;
    index = statement.next;
    if (operation === 'IF' || /\bCOND=/.test(operands))
      notes.add('The conditions in the job (COND, IF) are not applied.');

    if (operation === 'EXEC') {
      const spoc = /\bPGM=CSLUSPOC\b/.test(operands) || (!/\bPGM=/.test(operands) && /^[^,]*SPOC/.test(operands));
      target = spoc ? targetOf(statement, problems) : undefined;
      if (!spoc) notes.add(`The step on line ${record.line} does not run Batch SPOC and is left out.`);
    } else if (operation === 'DD') {
      ddName = name === '' ? ddName : name;
      const wanted = /(^|\.)SYSIN$/.test(ddName) ? target : undefined;
      if (/^(\*|DATA)(,|$)/.test(operands)) {
        const [data, next] = dataAfter(records, statement);
        index = next;
        if (wanted) steps.push({ ...wanted, records: data });
      } else if (wanted && !operands.startsWith('DUMMY')) {
        problems.push(deckProblem(record, 1, 'The commands are in a data set.', 'Download that data set and open it.'));
      }
    }
  }
  return steps;
}
