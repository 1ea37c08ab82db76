import { record } from './replay';
import { Transactions } from './transactions';

const ROWS_CHECKED = 10;

const byText = (left, right) => (left < right ? -1 : Number(left > right));

/** A reply, and the rows that each action must bring to the top, worked out without either program. */
export function workloadOf(rowCount: number) {
  const transactions = new Transactions(rowCount);
  const asSent = Array.from({ length: rowCount }, (_, row) => row);
  const names = asSent.map((row) => transactions.name(row));
  const byName = [...asSent].sort((left, right) => byText(names[left], names[right]));
  const [classes, accessed] = [transactions.column('LCLS'), transactions.column('TMAC')];
  const commonClass = classes[byName[0]];
  let laterReply;
  return {
    rowCount,
    reply: record(transactions.content()),
    laterReply: () => (laterReply ??= record(new Transactions(rowCount, 'later').content())),
    asSent,
    byName,
    commonClass,
    sorted: (rows) =>
      [...rows].sort((left, right) => classes[left] - classes[right] || byText(accessed[right], accessed[left])),
    filtered: (rows) => rows.filter((row) => classes[row] === commonClass),
    reclassed: byName.filter((row) => transactions.isReclassed(row)),
    name: (row) => names[row],
    /** What a grid inside `scope` shows with these rows at the top. */
    top: (rows, scope = '') =>
      rows.slice(0, ROWS_CHECKED).flatMap((row, index) => [
        [`${scope} [row-index="${index}"] [col-id="TRAN"]`, names[row]],
        [`${scope} [row-index="${index}"] [col-id="MBR"]`, transactions.member(row)],
      ]),
  };
}

export const figure = (count: number) => count.toLocaleString('en-US');
