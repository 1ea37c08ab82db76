import { cell, findColumn, type Table } from '../results/table';
import { standingOf } from './members';
import { verdictOfMessages, type Verdict } from './message-verdict';
import type { Outcome, Reply } from './reply';
import { normalCode, refusedByExit, severityOf, timedOut } from './return-code';

/** A blank completion code is no failure: global rows and some listings have none. */
export function isFailureCode(completionCode: string): boolean {
  return !/^0*$/.test(completionCode);
}

/** The verdicts that each member earned. */
class Findings {
  private readonly byMember = new Map<string, Set<Verdict>>();

  add(member: string, verdict: Verdict): void {
    this.byMember.set(member, (this.byMember.get(member) ?? new Set<Verdict>()).add(verdict));
  }

  of(member: string): ReadonlySet<Verdict> {
    return this.byMember.get(member) ?? new Set();
  }

  any(...verdicts: readonly Verdict[]): boolean {
    return [...this.byMember.values()].some((found) => verdicts.some((verdict) => found.has(verdict)));
  }

  overall(): Verdict {
    if (this.any('failed', 'partial')) return this.any('ok', 'warning', 'partial') ? 'partial' : 'failed';
    return this.any('warning') ? 'warning' : 'ok';
  }
}

const isQuery = (reply: Reply) => /^\/?(QRY|QUERY)\b/i.test(reply.verb || reply.input);

/** IMS lists only the failures of a change to `NAME(*)`, so the resources that it does not list were changed. */
const listsFailuresOnly = (reply: Reply) =>
  !isQuery(reply) && /\bNAME\s*\(\s*\*\s*\)/i.test(reply.input) && !/\bALLRSP\b/i.test(reply.input);

/** Online change: done, although a member, such as one that is down, has a completion code. */
const codesAreAcceptable = (reply: Reply) =>
  reply.keyword === 'OLC' &&
  [reply, ...reply.errors].some(({ rc, rsn }) => severityOf(rc) === 'warning' && normalCode(rsn) === '0000100C');

const holdsPattern = (table: Table, row: number) => table.columns.some((column) => /[*%]/.test(cell(column, row)));

function judgeRows(reply: Reply, findings: Findings): void {
  const { table } = reply;
  const members = findColumn(table, 'MBR');
  const completion = findColumn(table, 'CC');
  const failing = completion?.values.map(isFailureCode) ?? [];
  const query = isQuery(reply);
  const failure = codesAreAcceptable(reply) ? 'warning' : listsFailuresOnly(reply) ? 'partial' : 'failed';
  const succeeded = new Uint8Array(members?.values.length ?? 1);

  for (let row = 0; row < table.rowCount; row++) {
    if (!failing[completion?.codes[row] ?? 0]) succeeded[members?.codes[row] ?? 0] = 1;
    else {
      const matchedNothing = query && cell(completion, row) === '10' && holdsPattern(table, row);
      findings.add(cell(members, row), matchedNothing ? 'warning' : failure);
    }
  }
  succeeded.forEach((found, code) => {
    if (found) findings.add(members?.values[code] ?? '', 'ok');
  });
}

function judgeContent(reply: Reply): Findings {
  const findings = new Findings();
  judgeRows(reply, findings);
  for (const { member, lines } of reply.messages) {
    const verdict = verdictOfMessages(lines, reply.input);
    // The text of a member that reported an error explains the error, even if it does not read like one.
    const inError = reply.errors.some((error) => error.member === member && severityOf(error.rc) === 'error');
    if (!inError || verdict === 'partial' || verdict === 'failed') findings.add(member, verdict);
  }
  return findings;
}

function judgeMembers(reply: Reply, findings: Findings): void {
  for (const error of reply.errors) {
    const standing = standingOf(error);
    if (standing === 'skipped') continue;
    if (standing === 'finished') findings.add(error.member, severityOf(error.rc) === 'success' ? 'ok' : 'warning');
    else if (standing !== 'see-rows' || !findings.of(error.member).has('warning')) findings.add(error.member, 'failed');
  }
}

/** What rows, messages and member codes say by themselves: all there is in a listing or a CSV file. */
export function outcomeOfContent(reply: Reply): Verdict {
  const findings = judgeContent(reply);
  judgeMembers(reply, findings);
  return findings.overall();
}

/** Weighs all three levels: OM's return code, each member's, and each row's completion code or message text. */
export function outcomeOf(reply: Reply, routed: readonly string[] = []): Outcome {
  if (!reply.whole || normalCode(reply.rc) === '') return 'incomplete';
  if (reply.refusal || refusedByExit(reply)) return 'failed';

  const findings = judgeContent(reply);
  judgeMembers(reply, findings);
  const severity = severityOf(reply.rc);
  const reachedMembers = severity !== 'error' || normalCode(reply.rc).endsWith('0C');

  // Success can be silent. Where OM names the members in trouble, the others did the work.
  if (reachedMembers && reply.errors.length > 0 && !isQuery(reply) && reply.keyword !== 'OLC') {
    for (const member of [reply.master, ...routed]) {
      const named = reply.errors.some((error) => error.member === member);
      if (member !== '' && !named && findings.of(member).size === 0) findings.add(member, 'ok');
    }
  }

  const worked = findings.any('ok', 'warning', 'partial');
  if (timedOut(reply) || reply.errors.some(timedOut)) return worked ? 'partial' : 'unknown';

  const verdict = findings.overall();
  if (verdict === 'failed' || verdict === 'partial') return verdict;
  if (severity === 'error') {
    // OM counts a member's warning, such as "nothing matched", among the failures.
    if (reachedMembers && verdict === 'warning' && reply.errors.length > 0) return 'warning';
    return worked && reply.table.rowCount > 0 ? 'partial' : 'failed';
  }
  if (!worked && reply.errors.length > 0) return 'failed';
  const matchedNothing = isQuery(reply) && reply.table.rowCount === 0 && reply.messages.length === 0;
  return severity === 'warning' || matchedNothing ? 'warning' : verdict;
}
