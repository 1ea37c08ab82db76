import { valuesOf, type Command } from '@shared/commands/command';
import { formatOmTime } from '@shared/om/time';
import { cc, type Completion } from '../om/completions';
import { isSuspended, transactionStatus } from '../rules/status';
import { isBatch, transactionConflictOf, withImpliedTransactionFields } from '../rules/transaction-rules';
import type { Member } from '../state/member';
import type { Resource } from '../state/resource';
import { acceptsInput } from '../workload/advance';
import { activitiesOf, regionCounter } from '../workload/scheduling';
import { changesStatus, redefines, settingsOf, statusChangeOf } from './actions';
import { changeColumns } from './columns';
import { create, updateStamp } from './definitions';
import type { Handlers, Request } from './handler';
import { hasAttribute, query, workDetails } from './query';
import { changeEach, hasOption, satisfies } from './selection';

/** What keeps a transaction from being redefined or deleted. */
function workFinder(member: Member): (transaction: Resource) => Completion | undefined {
  const running = new Set(activitiesOf(member).map((activity) => activity.transaction));
  return (transaction) => {
    if (member.queued(transaction.name) === 0) return undefined;
    if (transaction.get('CONV') === 'Y') return cc.inConversation;
    if (isSuspended(member, transaction)) return cc.suspended;
    return running.has(transaction.name) ? cc.transactionScheduled : cc.messagesQueued;
  };
}

/** A Fast Path exclusive transaction brings a routing code of its own name. */
function syncRoutingCode(member: Member, transaction: Resource, wasExclusive: boolean): void {
  const codes = member.table('RTC');
  const fields = { PGM: transaction.get('PGM'), INQ: transaction.get('INQ') };
  if (transaction.get('FP') !== 'E') {
    if (wasExclusive) codes.delete(transaction.name);
  } else if (wasExclusive) codes.update(transaction.name, fields);
  else codes.create(transaction.name, { ...fields, definitionType: 'CREATE', created: transaction.get('created') });
}

function conflictOf(member: Member, transaction: Resource, wasExclusive = false): Completion | undefined {
  const needsRoutingCode = transaction.get('FP') === 'E' && !wasExclusive;
  if (needsRoutingCode && member.table('RTC').find(transaction.name)) return cc.exists;
  return transactionConflictOf(member, transaction);
}

function statusSetter(request: Request, member: Member): (transaction: Resource) => Completion {
  const { command } = request;
  const affinity = hasOption(command, 'AFFIN') ? ['AFFIN'] : [];
  const statusOf = statusChangeOf(
    request,
    valuesOf(command, 'START').includes('SCHD') ? { set: affinity } : { cleared: affinity },
  );
  const locks = settingsOf(request).LOCK === 'ON';
  return (transaction) => {
    if (locks && transaction.get('FP') === 'E') return cc.wrongType;
    member.table('TRAN').update(transaction.name, statusOf(transaction));
    return cc.ok;
  };
}

function attributeSetter(request: Request, member: Member): (transaction: Resource) => Completion {
  const given = settingsOf(request);
  const fields = { ...withImpliedTransactionFields(member, given), ...updateStamp(request) };
  const workOf = redefines(request, given) ? workFinder(member) : undefined;
  return (transaction) => {
    const changed = transaction.with(fields);
    const wasExclusive = transaction.get('FP') === 'E';
    if ('CPRI' in given && isBatch(member, changed)) return cc.wrongType;
    const problem = workOf?.(transaction) ?? conflictOf(member, changed, wasExclusive);
    if (problem) return problem;
    member.table('TRAN').update(transaction.name, fields);
    syncRoutingCode(member, changed, wasExclusive);
    return cc.ok;
  };
}

const discards = (command: Command) => hasOption(command, 'DEQ1') || hasOption(command, 'DEQALL');

function queueOrDiscard({ plex, command }: Request, member: Member, transaction: Resource): Completion {
  if (discards(command)) {
    if (!transaction.has('STOQ') || !transaction.has('STOSCHD')) return cc.notStopped;
    member.dequeue(transaction.name, hasOption(command, 'DEQ1') ? 1 : Infinity);
  } else {
    if (transaction.get('FP') === 'E') return cc.wrongType;
    if (!acceptsInput(plex, member, transaction)) return cc.inputStopped;
    member.enqueue(transaction.name, 1);
  }
  return cc.ok;
}

export const transactionHandlers: Handlers = {
  'QRY TRAN': query({
    table: 'TRAN',
    status: transactionStatus,
    filters: { QCNT: (values, { name }, member) => satisfies(member.queued(name), values) },
    details: { WORK: workDetails(workFinder) },
    cells(_, member) {
      const regionsOf = regionCounter(member);
      return {
        LQ: ({ name }) => String(member.queued(name)),
        RGC: ({ name }) => String(regionsOf(name)),
        LCP: (transaction) => (isBatch(member, transaction) ? '0' : transaction.get('CPRI')),
        TMAC({ name }) {
          const lastRun = member.runtime.queues[name]?.lastRun;
          return lastRun === undefined ? '' : formatOmTime(lastRun, 2);
        },
      };
    },
  }),
  'UPD TRAN': {
    columns: changeColumns,
    rows(request, member) {
      const classes = valuesOf(request.command, 'CLASS');
      const inClass = classes.length > 0 ? hasAttribute('CLASS', classes) : () => true;
      const update = changesStatus(request) ? statusSetter(request, member) : attributeSetter(request, member);
      return changeEach(request, member.table('TRAN'), (each) => (inClass(each) ? update(each) : undefined));
    },
  },
  'CRE TRAN': {
    columns: changeColumns,
    rows: (request, member) =>
      create(request, member, {
        type: 'TRAN',
        table: 'TRAN',
        implied: (_, __, given) => withImpliedTransactionFields(member, given),
        conflictOf,
        facts: (_, transaction) => ({ CPRI: transaction.get('NPRI') }),
        afterwards: (_, transaction) => syncRoutingCode(member, transaction, false),
      }),
  },
  'DEL TRAN': {
    columns: changeColumns,
    rows(request, member) {
      const workOf = workFinder(member);
      return changeEach(request, member.table('TRAN'), (transaction) => {
        const work = workOf(transaction);
        if (work) return work;
        member.table('TRAN').delete(transaction.name);
        member.forgetQueue(transaction.name);
        if (transaction.get('FP') === 'E') member.table('RTC').delete(transaction.name);
        return cc.ok;
      });
    },
  },
  'QUE TRAN': {
    answeredBy: (command) => (discards(command) ? undefined : 'master'),
    columns: changeColumns,
    rows: (request, member) =>
      changeEach(request, member.table('TRAN'), (each) => queueOrDiscard(request, member, each)),
  },
};
