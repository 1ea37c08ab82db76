import { cc, conflict, firstBroken, type Completion } from '../om/completions';
import type { Member } from '../state/member';
import type { Fields, Resource } from '../state/resource';
import { NOT_PARALLEL } from '../workload/scheduling';
import { definitionConflictOf } from './definition-rules';

/** `given`, with the attributes that follow from it. */
export function withImpliedTransactionFields(member: Member, given: Fields): Fields {
  const implied: Record<string, string> = {};
  if (given.NPRI !== undefined) implied.CPRI = given.NPRI;
  if (given.CONV === 'N') Object.assign(implied, { SPASZ: '', SPATRUNC: '' });
  if (given.FP === 'N') implied.EMHBSZ = '0';
  if (given.REMOTE === 'N') Object.assign(implied, { MSNAME: '', SIDL: '0', SIDR: '0' });
  else Object.assign(implied, pathFields(member, given));
  return { ...implied, ...given };
}

export function isBatch(member: Member, transaction: Resource): boolean {
  return member.table('PGM').find(transaction.get('PGM'))?.get('BMPTYPE') === 'Y';
}

/** A path can be named or given by its remote SYSID; either fills in the rest. */
function pathFields(member: Member, given: Fields): Fields {
  if (given.MSNAME === undefined && given.SIDR === undefined) return {};
  const paths = member.table('MSNAME');
  const path = given.MSNAME === undefined ? paths.where('SIDR', given.SIDR ?? '')[0] : paths.find(given.MSNAME);
  return path ? { REMOTE: 'Y', MSNAME: path.name, SIDL: path.get('SIDL'), SIDR: path.get('SIDR') } : {};
}

/** Rules among a transaction's own attributes, which hold for a descriptor too. */
export function attributeConflictOf(member: Member, transaction: Resource): Completion | undefined {
  return definitionConflictOf('TRAN', transaction) ?? pathConflictOf(member, transaction);
}

function pathConflictOf(member: Member, transaction: Resource): Completion | undefined {
  if (transaction.get('REMOTE') === 'N') {
    const hasPath = transaction.get('MSNAME') !== '' || transaction.number('SIDR') + transaction.number('SIDL') > 0;
    return hasPath ? conflict('REMOTE=N/MSNAME OR SYSID') : undefined;
  }
  const path = member.table('MSNAME').find(transaction.get('MSNAME'));
  return path?.get('SIDR') === transaction.get('SIDR') ? undefined : cc.unknownPath;
}

export function programConflictOf(transaction: Resource, program: Resource | undefined): Completion | undefined {
  if (transaction.get('REMOTE') === 'Y') return undefined;
  if (transaction.get('PGM') === '') return cc.programMissing;
  if (!program) return cc.unknownProgram;
  const fastPathProgram = program.get('FP') === 'E';
  return firstBroken(
    [transaction.get('FP') === 'E' && !fastPathProgram, cc.needsFastPathProgram],
    [transaction.get('FP') === 'N' && fastPathProgram, cc.hasFastPathProgram],
    [program.get('SCHDTYPE') === 'SERIAL' && transaction.get('PARLIM') !== NOT_PARALLEL, cc.serialProgram],
  );
}

export function transactionConflictOf(member: Member, transaction: Resource): Completion | undefined {
  return (
    attributeConflictOf(member, transaction) ??
    programConflictOf(transaction, member.table('PGM').find(transaction.get('PGM')))
  );
}
