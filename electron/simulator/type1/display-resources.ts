import { hasWildcard } from '@shared/commands/wildcards';
import { withFamilies } from '../handlers/databases';
import { BYTES_PER_ROOT, SEGMENTS_PER_ROOT } from '../handlers/reorganization';
import { select } from '../handlers/selection';
import { regionTypeOf } from '../rules/program-rules';
import { databaseStatus, programStatus, transactionStatus } from '../rules/status';
import { isBatch } from '../rules/transaction-rules';
import type { Member } from '../state/member';
import type { Resource } from '../state/resource';
import { displayTime } from '../time-stamps';
import { NOT_PARALLEL, regionCounter } from '../workload/scheduling';
import { Operands } from './operands';
import { dataWords, programWords, transactionWords } from './status-words';
import { line, upTo, type Lines, type Type1Handlers, type Type1Request } from './terminal';

const COUNTER_WRAPS_AT = 65_536;

export const regionTypeWords: Readonly<Record<string, string>> = { MPP: 'TP', IFP: 'FPM' };

/** With no name, all are shown. */
function namesOf({ command }: Type1Request): string[] {
  const operands = new Operands(command, ['QCNT']);
  return operands.optional(command.keyword).length > 0 ? operands.names(command.keyword) : ['*'];
}

function* listed(heading: string, matches: Iterable<Resource | string>, linesOf: (resource: Resource) => Lines): Lines {
  yield heading;
  for (const match of matches) {
    if (typeof match !== 'string') yield* linesOf(match);
    else yield line([1, match], [10, hasWildcard(match) ? 'GENERIC RESOURCES NOT FOUND' : 'IS INVALID']);
  }
}

function classOf(transaction: Resource): string {
  if (transaction.get('REMOTE') === 'Y') return 'RMT';
  return transaction.get('FP') === 'E' ? 'FPE' : transaction.get('CLASS');
}

function transactions(request: Type1Request, member: Member): Lines {
  const regionsOf = regionCounter(member);
  const heading = 'TRAN     CLS ENQCT   QCT   LCT  PLCT CP NP LP SEGSZ SEGNO PARLM    RC';
  return listed(heading, select(member.table('TRAN'), namesOf(request)), function* (transaction) {
    const { name } = transaction;
    const attribute = (column: number, field: string) => upTo(column, transaction.get(field));
    yield line(
      [1, name],
      upTo(12, classOf(transaction)),
      upTo(18, (member.runtime.queues[name]?.enqueued ?? 0) % COUNTER_WRAPS_AT),
      upTo(24, member.queued(name)),
      ...[
        attribute(30, 'LCT'),
        attribute(36, 'PLCT'),
        upTo(39, isBatch(member, transaction) ? 0 : transaction.get('CPRI')),
      ],
      ...[attribute(42, 'NPRI'), attribute(45, 'LPRI'), attribute(51, 'SEGSZ'), attribute(57, 'SEGNO')],
      upTo(63, transaction.get('PARLIM') === NOT_PARALLEL ? 'NONE' : transaction.get('PARLIM')),
      upTo(69, regionsOf(name)),
    );
    yield `    PSBNAME: ${transaction.get('PGM')}`;
    const status = transactionWords(transactionStatus(request.plex, member, transaction));
    if (status.length > 0) yield `    STATUS: ${status.join(', ')}`;
  });
}

function programs(request: Type1Request, member: Member): Lines {
  const users = member.table('TRAN').indexBy('PGM');
  return listed('PROGRAM    TRAN      TYPE', select(member.table('PGM'), namesOf(request)), (program) => {
    const type = regionTypeOf(program);
    const status = programWords(programStatus(member, program)).join(', ');
    const names = users.get(program.name)?.map(({ name }) => name) ?? [''];
    return names.map((name) => line([1, program.name], [12, name], [22, regionTypeWords[type] ?? type], [27, status]));
  });
}

const accessWords: Readonly<Record<string, string>> = { BRWS: 'RO', READ: 'RD', UPD: 'UP', EXCL: 'EX' };

function dataLines({ plex }: Type1Request, member: Member, matches: Iterable<Resource | string>): Lines {
  return listed('DATABASE  TYPE  TOTAL UNUSED  TOTAL UNUSED ACC  CONDITIONS', matches, (data) => {
    const type = data.get('type');
    const space = ['sequential', 'sequentialFree', 'direct', 'directFree'].map((field, index) =>
      upTo(22 + 8 * index, data.get(field)),
    );
    const halves =
      type === 'DEDB'
        ? ([
            [19, 'SEQ DEPEND'],
            [30, 'DIRECT ADDRES'],
          ] as const)
        : [];
    const details = type === 'AREA' ? space : [...halves, [44, accessWords[data.get('ACCTYPE')] ?? ''] as const];
    return [
      line([1, data.name], [11, type], ...details, [49, dataWords(databaseStatus(plex, member, data)).join(', ')]),
    ];
  });
}

function* reorganizations({ plex }: Type1Request, member: Member): Lines {
  yield line([1, 'DATABASE'], [10, 'PART'], [19, 'RATE'], upTo(35, 'BYTES'), upTo(46, 'SEGS'), upTo(57, 'ROOTS'), [
    59,
    'STARTTIME',
  ]);
  for (const [name, { owner, rate, rootsMoved, started, options }] of Object.entries(plex.runtime.reorganizations)) {
    if (owner !== member.name) continue;
    yield line(
      [1, member.table('DB').find(name)?.get('owner') ?? ''],
      [10, name],
      ...[
        upTo(22, rate),
        upTo(35, rootsMoved * BYTES_PER_ROOT),
        upTo(46, rootsMoved * SEGMENTS_PER_ROOT),
        upTo(57, rootsMoved),
      ],
      [59, displayTime(started)],
    );
    yield `    STATUS: RUNNING, ${options.join(', ')}`;
  }
}

export const resourceDisplays: Type1Handlers = {
  'DIS TRAN': transactions,
  'DIS PGM': programs,
  'DIS DB': (request, member) =>
    request.command.operands.join() === 'OLR'
      ? reorganizations(request, member)
      : dataLines(request, member, withFamilies(member, namesOf(request))),
  'DIS AREA': (request, member) => dataLines(request, member, select(member.table('AREA'), namesOf(request))),
};
