import { cell, findColumn } from '../results/table';
import { explainCompletionCode, explainReturnCode } from './codes';
import { verdictOfMessages } from './message-verdict';
import { isFailureCode } from './outcome';
import type { Reply } from './reply';
import { severityOf } from './return-code';

const about = (member: string, text: string) => (member === '' ? text : `${member}: ${text}`);

/** The first and most specific thing that went wrong, in IMS's own words where it gave any. Blank if nothing did. */
export function troubleIn(reply: Reply): string {
  if (reply.refusal) return 'The user is not authorized for this command.';

  const { table } = reply;
  const completion = findColumn(table, 'CC');
  const failing = completion?.values.map(isFailureCode) ?? [];
  const row = completion?.codes.findIndex((code) => failing[code] === true) ?? -1;
  if (row >= 0) {
    const code = cell(completion, row);
    const known = explainCompletionCode(code, reply.keyword);
    const text = cell(findColumn(table, 'CCTXT'), row) || (known?.confirmed ? known.meaning : '');
    return about(cell(findColumn(table, 'MBR'), row), `CC ${code} ${text}`.trim());
  }

  for (const { member, lines } of reply.messages) {
    const line = lines.find((each) => verdictOfMessages([each], reply.input) !== 'ok');
    if (line !== undefined) return about(member, line.trim());
  }

  const overall = { member: '', rc: reply.rc, rsn: reply.rsn, text: reply.reasonText };
  const error = [...reply.errors, overall].find(({ rc }) => rc !== '' && severityOf(rc) !== 'success');
  if (!error) return '';
  const { meaning, confirmed } = explainReturnCode(error.rc, error.rsn);
  return about(error.member, error.text || (confirmed ? meaning : `Return code ${error.rc}, reason ${error.rsn}`));
}
