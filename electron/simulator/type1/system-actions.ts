import { stopMember } from '../state/lifecycle';
import type { Member } from '../state/member';
import type { Resource } from '../state/resource';
import { displayTime } from '../time-stamps';
import { activitiesOf } from '../workload/scheduling';
import { Operands } from './operands';
import { acknowledged, badSyntax, refusal, type Type1Handlers, type Type1Request } from './terminal';

const MOST_REGIONS = 255;
const MOST_CLASSES = 999;
const CLASSES_PER_REGION = 4;
const DEFAULT_JOB = { type: 'MPP', job: 'IMSMSG', classes: '1,2,3,4' };

type Handler = Type1Handlers[string];

const from = (first: number, last: number) =>
  Array.from({ length: last - first + 1 }, (_, index) => String(first + index));

const startRegion: Handler = (request, member) => {
  const operands = new Operands(request.command, ['JOBNAME', 'LOCAL']);
  const regions = member.table('REGION');
  const [procedure = DEFAULT_JOB.job, ...surplus] = operands.optional('REGION');
  const [job = procedure] = operands.has('JOBNAME') ? operands.names('JOBNAME') : [];
  if (surplus.length > 0 || /[*%]/.test(job)) throw badSyntax();
  const jcl = [DEFAULT_JOB, ...regions.library.values()].find((each) => each.job === procedure);
  const id = from(1, MOST_REGIONS).find((each) => !regions.find(each));
  if (!jcl) throw refusal(`DFS0661I START REGION NOT PROCESSED: THERE IS NO JOB ${procedure.slice(0, 8)}`);
  if (!id) throw refusal('DFS0661I START REGION NOT PROCESSED: NO MORE REGIONS ARE ALLOWED');
  regions.create(id, { ...jcl, job });
  return acknowledged(request, 'IN PROGRESS');
};

/** The ids that a command names, singly, as a range, or by job name. */
function regionIds(operands: Operands, member: Member): string[] {
  if (operands.has('JOBNAME')) {
    const [job] = operands.values('JOBNAME');
    return [member.table('REGION').where('job', job)[0]?.name ?? job];
  }
  const [, first, last] = /^(\d{1,3})-(\d{1,3})$/.exec(operands.values('REGION').join()) ?? [];
  if (first === undefined) return operands.numbers('REGION');
  if (Number(first) > Number(last)) throw badSyntax();
  return from(Number(first), Number(last)).filter((id) => member.table('REGION').find(id));
}

/** An abend stops the transaction that was running. A message region goes on; a batch region ends. */
function abend(member: Member, region: Resource): void {
  const running = activitiesOf(member).find((activity) => activity.region.name === region.name);
  const transaction = member.table('TRAN').find(running?.transaction ?? '');
  if (transaction) member.table('TRAN').update(transaction.name, transaction.statusWith(['STOSCHD']));
  if (region.get('type') === 'BMP') member.table('REGION').delete(region.name);
}

function stopOneRegion(operands: Operands, member: Member, id: string): boolean {
  const region = member.table('REGION').find(id);
  if (!region) return false;
  if (operands.has('CANCEL')) member.table('REGION').delete(id);
  else if (operands.has('ABDUMP') || operands.has('TRAN')) abend(member, region);
  else if (region.get('type') === 'BMP') return false;
  else member.table('REGION').delete(id);
  return true;
}

const stopRegion: Handler = (request, member) => {
  const operands = new Operands(request.command, ['JOBNAME', 'ABDUMP', 'TRAN', 'CANCEL', 'FORCE']);
  const ids = regionIds(operands, member);
  const refused = ids.filter((id) => !stopOneRegion(operands, member, id));
  if (refused.length === ids.length)
    throw refusal('DFS5060I STOP REGION NOT PROCESSED: NO SUCH REGION, OR A BATCH REGION WITHOUT ABDUMP');
  return acknowledged(request, 'IN PROGRESS', refused.length > 0 ? ['REGION', ...refused] : []);
};

const assignClasses: Handler = (request, member) => {
  const operands = new Operands(request.command, ['REGION']);
  const classes = operands.numbers('CLASS');
  if (classes.length > CLASSES_PER_REGION) throw badSyntax();
  const regions = member.table('REGION');
  const ids = operands.numbers('REGION');
  const refused = ids.filter((id) => regions.find(id)?.get('type') !== 'MPP');
  if (refused.length === ids.length) throw refusal('DFS108 COMMAND SYNTAX INVALID: NO SUCH MESSAGE REGION');
  for (const id of ids) if (!refused.includes(id)) regions.update(id, { classes: classes.join() });
  return acknowledged(request, 'COMPLETED', refused.length > 0 ? ['REGION', ...refused] : []);
};

/** The CLASS table holds the classes that are stopped. */
const switchClasses: Handler = (request, member) => {
  const operands = new Operands(request.command);
  const classes = operands.values('CLASS').join() === 'ALL' ? from(1, MOST_CLASSES) : operands.numbers('CLASS');
  for (const name of classes) {
    if (request.command.verb === 'STO') member.table('CLASS').create(name, { status: 'STOPPED' });
    else member.table('CLASS').delete(name);
  }
  return acknowledged(request, 'COMPLETED');
};

function checkpoint(request: Type1Request, kind: string): string[] {
  return [...acknowledged(request, 'IN PROGRESS'), `DFS994I *CHKPT ${displayTime(request.plex.now)}**${kind}*`];
}

const shutDown: Handler = (request, member) => {
  const options = ['LEAVEPLEX', 'ABDUMP', 'QUIESCE', 'LEAVEGR', 'NOCQSSHUT'];
  if (!request.command.operands.every((operand) => options.includes(operand))) throw badSyntax();
  stopMember(request.plex, member, 'shut-down');
  return checkpoint(request, request.command.keyword);
};

export const systemActions: Type1Handlers = {
  'STA REGION': startRegion,
  'STO REGION': stopRegion,
  'ASS CLASS': assignClasses,
  'STA CLASS': switchClasses,
  'STO CLASS': switchClasses,
  CHE: (request) => checkpoint(request, 'SIMPLE'),
  'CHE STATISTICS': (request) => checkpoint(request, 'SIMPLE'),
  'CHE SNAPQ': (request) => checkpoint(request, 'SNAPQ'),
  'CHE FREEZE': shutDown,
  'CHE DUMPQ': shutDown,
  'CHE PURGE': shutDown,
};
