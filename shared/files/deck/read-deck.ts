import { deckProblem, type Deck, type DeckCommand, type DeckProblem, type DeckRecord, type Step } from './deck';
import { isJcl, stepsOfJob } from './jcl';
import { membersIn } from './route-list';

const TEXT_COLUMNS = 72;
const RECORD_COLUMNS = 80;
/** Near misses count, so that a mistyped route is a fault and not a comment. */
const LOOKS_LIKE_ROUTE = /\bROUTE\s*\(|^ROUTE(\s*[=:]|\s+\S*\d\S*$)/i;
const ROUTE_REMEDY = 'Write /* ROUTE(IMS1,IMS2) */ after the command, on the same line.';

function withoutSequenceNumbers(records: readonly DeckRecord[], problems: DeckProblem[], notes: Set<string>) {
  const field = ({ text }: DeckRecord) => (text.length === RECORD_COLUMNS ? text.slice(TEXT_COLUMNS) : '');
  // PAY00010 could be a name, so numbers with a prefix count only if every record has one.
  const filled = records.filter(({ text }) => text !== '');
  const prefixed = filled.length > 1 && filled.every((record) => /^[A-Z]{1,4}\d{4,}$/.test(field(record)));
  const numbered = (record: DeckRecord) => (prefixed ? record.text !== '' : /^\d{8}$/.test(field(record)));
  if (!records.some(numbered)) return records;

  notes.add('Columns 73 to 80 hold sequence numbers, which are ignored.');
  return records.map((record) => {
    if (numbered(record)) return { ...record, text: record.text.slice(0, TEXT_COLUMNS).trimEnd() };
    if (/ {2}\d{8}$/.test(record.text) && !/^(\*|\/\/\*)/.test(record.text)) {
      const message = 'This looks like a sequence number, but it is not in columns 73 to 80.';
      problems.push(deckProblem(record, record.text.length - 7, message, 'Remove it.'));
    }
    return record;
  });
}

/** Joins the records of one step into commands. */
class StepReader {
  private readonly commands: DeckCommand[] = [];
  private open: { text: string; segments: DeckCommand['segments'][number][]; members?: readonly string[] } | undefined;
  private continued: { readonly record: DeckRecord; readonly mark: string; readonly column: number } | undefined;
  private comment: { readonly record: DeckRecord; readonly column: number } | undefined;
  private ended = false;

  constructor(
    private readonly step: Step,
    private readonly problems: DeckProblem[],
  ) {}

  read(): readonly DeckCommand[] {
    for (const record of this.step.records) this.readRecord(record);
    const { comment, continued } = this;
    if (comment) this.refuse(comment.record, comment.column, 'This comment never ends.', 'Close it with */.');
    else if (continued) {
      const remedy = `Add the rest of the command, or remove the ${continued.mark}.`;
      this.refuse(continued.record, continued.column, 'The command is continued, but nothing follows.', remedy);
    }
    return this.commands;
  }

  private readRecord(record: DeckRecord): void {
    if (!this.comment && this.isNoCommand(record)) return;
    const { code, routes } = this.withoutComments(record);
    if (code !== '' && this.ended) {
      this.refuse(record, 1, 'This record follows the /* that ends the deck.', 'Remove it, or remove the /*.');
      this.ended = false;
    }
    const mark = /[+-]$/.exec(code)?.[0];
    if (code !== '') this.append(record, mark ? code.slice(0, -1) : code);
    for (const { column, text } of routes) this.addRoute(record, column, text);

    if (mark) this.continued = { record, mark, column: code.length };
    else if (code !== '' || routes.length > 0) this.finishCommand(record);
  }

  private isNoCommand(record: DeckRecord): boolean {
    const { text } = record;
    if (/^\/\*(EOF)?$/.test(text) && !this.closesLater(record)) return (this.ended = true);
    if (!this.continued) return /^ *(\*|#( |$))/.test(text);
    if (/^\*\S*[,)]/.test(text)) {
      this.refuse(record, 1, 'This could be a comment or a wildcard.', 'Put a blank before the * if it is a wildcard.');
    }
    return text.startsWith('*');
  }

  private closesLater({ line }: DeckRecord): boolean {
    const { records } = this.step;
    for (let index = line - (records[0]?.line ?? 0) + 1; index < records.length; index++) {
      const mark = /\/\*|\*\//.exec(records[index]?.text ?? '')?.[0];
      if (mark) return mark === '*/';
    }
    return false;
  }

  /** Comments become blanks, so that columns stay where they are. */
  private withoutComments(record: DeckRecord) {
    const { text } = record;
    const routes: { column: number; text: string }[] = [];
    let code = '';
    while (code.length < text.length) {
      const start = this.comment ? code.length : text.indexOf('/*', code.length);
      if (start < 0) break;
      const inside = this.comment ? start : start + 2;
      const close = text.indexOf('*/', inside);
      const content = text.slice(inside, close < 0 ? undefined : close).trim();
      if (LOOKS_LIKE_ROUTE.test(content)) routes.push({ column: start + 1, text: content });
      code = (code + text.slice(code.length, start)).padEnd(close < 0 ? text.length : close + 2);
      this.comment = close < 0 ? (this.comment ?? { record, column: start + 1 }) : undefined;
    }
    return { code: (code + text.slice(code.length)).trimEnd(), routes };
  }

  private append({ line }: DeckRecord, code: string): void {
    const piece = this.continued?.mark === '-' ? code : code.trimStart();
    this.open ??= { text: '', segments: [] };
    this.open.segments.push({ offset: this.open.text.length, line, column: code.length - piece.length + 1 });
    this.open.text += piece;
  }

  /** A route that cannot be read is a fault: passing over it would send the command to other members. */
  private addRoute(record: DeckRecord, column: number, text: string): void {
    const members = membersIn(/^ROUTE\s*\(([^()]*)\)$/i.exec(text)?.[1] ?? '');
    const { open } = this;
    if (!open && !/^ROUTE\s*\(/i.test(text)) return;
    if (!open) this.refuse(record, column, 'This route belongs to no command.', ROUTE_REMEDY);
    else if (!members || (open.members && (open.members.length === 0 || members.length === 0))) {
      this.refuse(record, column, 'This route cannot be read.', ROUTE_REMEDY);
    } else open.members = [...new Set([...(open.members ?? []), ...members])];
  }

  private finishCommand({ line: lastLine }: DeckRecord): void {
    const { open, step } = this;
    this.open = this.continued = undefined;
    if (!open || open.text.trim() === '') return;
    const members = open.members ?? step.members;
    this.commands.push({
      text: open.text.trimEnd(),
      line: open.segments[0]?.line ?? lastLine,
      lastLine,
      segments: open.segments,
      ...(members && { members }),
      ...(step.plex && { plex: step.plex }),
    });
  }

  private refuse(record: DeckRecord, column: number, message: string, remedy: string): void {
    this.problems.push(deckProblem(record, column, message, remedy));
  }
}

/** Reads Batch SPOC input: bare SYSIN records, or a whole job. */
export function readDeck(text: string): Deck {
  const problems: DeckProblem[] = [];
  const notes = new Set<string>();
  const lines = text
    .split(/\r\n?|\n/)
    .map((line, index) => ({ line: index + 1, text: line.replace(/\s/g, ' ').trimEnd() }));
  const records = withoutSequenceNumbers(lines, problems, notes);
  const steps = records.some(isJcl) ? stepsOfJob(records, problems, notes) : [{ records }];
  const commands = steps.flatMap((step) => new StepReader(step, problems).read());
  return { commands, problems: problems.sort((a, b) => a.line - b.line), notes: [...notes] };
}
