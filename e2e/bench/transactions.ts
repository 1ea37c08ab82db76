import { formatOmTime } from '@shared/om/time';
import type { ReplyContent } from '@shared/om/writer';
import { columnHeader } from '@shared/results/table';

export const QUERY = 'QRY TRAN NAME(*) SHOW(ALL)';
export const MEMBERS = ['IMS1', 'IMS2', 'IMS3', 'IMS4'];

const NOW = Date.UTC(2026, 5, 1, 12);
const DAY = 86_400_000;
const APPLICATIONS = ['ACC', 'ATM', 'CRD', 'CUS', 'FXD', 'INS', 'LON', 'MTG', 'PAY', 'SEC', 'TAX', 'TRS'];

/** A number from 0 up to 1 that depends on its arguments alone, so that any cell can be worked out again. */
function chance(subject: number, salt: number): number {
  let mixed = Math.imul(subject + 1, 0x9e3779b1) ^ Math.imul(salt + 1, 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 16), 0x7feb352d);
  mixed = Math.imul(mixed ^ (mixed >>> 15), 0x846ca68b);
  return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
}

type Draw = (luck: number) => string | number;

const upTo = (most: number) => (luck: number) => 1 + Math.floor(luck * most);
const oneOf =
  (...values: (string | number)[]) =>
  (luck: number) =>
    values[Math.floor(luck * values.length)];
const sometimes = (share: number, draw: Draw, otherwise: string | number) => (luck: number) =>
  luck < share ? draw(luck / share) : otherwise;
const named = (prefix: string, count: number) => (luck: number) => prefix + String(upTo(count)(luck)).padStart(5, '0');
const withinDays = (days: number) => (luck: number) => formatOmTime(NOW - Math.floor(luck * days * DAY), 2);
const flag = (share: number) => (luck: number) => (luck < share ? 'Y' : 'N');
const statuses = oneOf('STOQ', 'STOSCHD', 'STOQ,STOSCHD', 'USTO', 'LCK', 'TRA');

/** Id, label, type, whether all members share the value, and how it is drawn. */
const attributes: [string, string, 'number' | 'text', 'shared' | 'own', Draw][] = [
  ['PSB', 'LPSBname', 'text', 'shared', named('PGM', 8000)],
  ['LCLS', 'LCls', 'number', 'shared', upTo(20)],
  ['LQ', 'LQCnt', 'number', 'own', sometimes(0.2, upTo(5000), 0)],
  ['LLCT', 'LLCT', 'number', 'shared', oneOf(65535, 100, 50, 10)],
  ['LPLCT', 'LPLCT', 'number', 'shared', oneOf(65535, 1, 5, 20, 100)],
  ['PLCTT', 'LPLCTTime', 'number', 'shared', oneOf(6553500, 100, 500, 3000)],
  ['LCP', 'LCPRI', 'number', 'shared', upTo(14)],
  ['LNP', 'LNPRI', 'number', 'shared', upTo(14)],
  ['LLP', 'LLPRI', 'number', 'shared', upTo(14)],
  ['LSSZ', 'LSegSz', 'number', 'shared', sometimes(0.3, upTo(32000), 0)],
  ['LSNO', 'LSegNo', 'number', 'shared', sometimes(0.3, upTo(200), 0)],
  ['LPLM', 'LParLim', 'number', 'shared', oneOf(65535, 0, 1, 5)],
  ['RGC', 'LRegCnt', 'number', 'own', sometimes(0.1, upTo(8), 0)],
  ['LMRG', 'LMaxRgn', 'number', 'shared', sometimes(0.4, upTo(20), 0)],
  ['EDTR', 'LEditRtn', 'text', 'shared', sometimes(0.05, named('EDT', 30), '')],
  ['FP', 'LFP', 'text', 'shared', sometimes(0.1, oneOf('E', 'P'), 'N')],
  ['EMHBS', 'LEMHBSz', 'number', 'shared', sometimes(0.1, oneOf(256, 1024, 2048), 0)],
  ['CMTM', 'LCmtMode', 'text', 'shared', oneOf('SNGL', 'MULT')],
  ['MSGT', 'LMsgType', 'text', 'shared', oneOf('SNGLSEG', 'MULTSEG')],
  ['SPATR', 'LSPATrunc', 'text', 'shared', sometimes(0.1, oneOf('S', 'R'), '')],
  ['SPASZ', 'LSPASz', 'number', 'shared', sometimes(0.1, upTo(4000), '')],
  ['SIDR', 'LSIDR', 'number', 'shared', upTo(12)],
  ['SIDL', 'LSIDL', 'number', 'shared', upTo(12)],
  ['DCLW', 'LDCLWA', 'text', 'shared', flag(0.9)],
  ['DRRT', 'LDirRoute', 'text', 'shared', flag(0.05)],
  ['EDTT', 'LEditUC', 'text', 'shared', flag(0.7)],
  ['INQ', 'LInq', 'text', 'shared', flag(0.4)],
  ['RCV', 'LRecover', 'text', 'shared', flag(0.8)],
  ['RSP', 'LResp', 'text', 'shared', flag(0.5)],
  ['RMT', 'LRemote', 'text', 'shared', flag(0.05)],
  ['SER', 'LSerial', 'text', 'shared', flag(0.05)],
  ['WFI', 'LWFI', 'text', 'shared', flag(0.1)],
  ['AOCMD', 'LAOCMD', 'text', 'shared', sometimes(0.05, oneOf('Y', 'CMD', 'TRAN'), 'N')],
  ['CONV', 'LConv', 'text', 'shared', flag(0.1)],
  ['TLS', 'LTranStat', 'text', 'shared', flag(0.3)],
  ['LSTT', 'LclStat', 'text', 'own', sometimes(0.01, statuses, '')],
  ['MDLN', 'LModelName', 'text', 'shared', sometimes(0.3, named('MDL', 40), '')],
  ['MDLT', 'LModelType', 'text', 'shared', sometimes(0.3, oneOf('RSC', 'DESC'), '')],
  ['MSN', 'LMSName', 'text', 'shared', sometimes(0.05, named('LNK', 12), '')],
  ['TMAC', 'LTimeAccess', 'text', 'own', sometimes(0.9, withinDays(30), '')],
  ['TMUP', 'LTimeUpdate', 'text', 'own', sometimes(0.2, withinDays(200), '')],
  ['TMCR', 'LTimeCreate', 'text', 'own', withinDays(400)],
  ['TMIM', 'LTimeImport', 'text', 'own', sometimes(0.1, withinDays(100), '')],
  ['DFNT', 'LDefnType', 'text', 'shared', oneOf('MODBLKS', 'CREATE', 'IMPORT', 'UPDATE')],
  ['EXPRT', 'LExprTm', 'number', 'shared', sometimes(0.2, upTo(600), 0)],
];

const columns = [
  { ...columnHeader('TRAN', { label: 'Trancode', sortPriority: 1, pinned: true }), width: 8 },
  { ...columnHeader('MBR', { label: 'MbrName', sortPriority: 2, pinned: true }), width: 8 },
  { ...columnHeader('CC'), width: 4 },
  ...attributes.map(([id, label, type]) => ({
    ...columnHeader(id, { label, type }),
    ...(type === 'number' && { width: 4 }),
  })),
];

/** One member after another, each with every transaction, in no order. `later` is the same IMSplex a while on. */
export class Transactions {
  private readonly perMember: number;

  constructor(
    readonly rowCount: number,
    private readonly when: 'earlier' | 'later' = 'earlier',
  ) {
    this.perMember = Math.ceil(rowCount / MEMBERS.length);
  }

  name(row: number): string {
    const transaction = row % this.perMember;
    // Multiplying by a number that shares no factor with the modulus shuffles without repeating.
    const serial = ((transaction * 7_654_321) % 36 ** 5).toString(36).toUpperCase().padStart(5, '0');
    return oneOf(...APPLICATIONS)(chance(transaction, -1)) + serial;
  }

  member(row: number): string {
    return MEMBERS[Math.floor(row / this.perMember)];
  }

  column(id: string): (string | number)[] {
    const index = attributes.findIndex(([each]) => each === id);
    return Array.from({ length: this.rowCount }, (_, row) => this.value(row, index));
  }

  /** The rows whose class is another one `later`. */
  isReclassed(row: number): boolean {
    return chance(row, -2) < 0.01;
  }

  content(): ReplyContent {
    const header = { rc: '00000000', rsn: '00000000', master: MEMBERS[0], verb: 'QRY', keyword: 'TRAN', input: QUERY };
    return { ...header, columns, rows: this.rows() };
  }

  private *rows() {
    for (let row = 0; row < this.rowCount; row++) {
      yield [this.name(row), this.member(row), 0, ...attributes.map((_, index) => this.value(row, index))];
    }
  }

  private value(row: number, index: number): string | number {
    const [id, , , scope, draw] = attributes[index];
    const isLater = this.when === 'later';
    if (isLater && id === 'LCLS' && this.isReclassed(row)) return 99;
    if (isLater && (id === 'LQ' || id === 'TMAC')) return draw(chance(row, index + 200));
    const hasDrifted = chance(row, index + 100) < 0.0005;
    return draw(chance(scope === 'own' || hasDrifted ? row : row % this.perMember, index));
  }
}
