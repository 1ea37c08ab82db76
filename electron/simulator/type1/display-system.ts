import { dataStoreStatus } from '../handlers/ims-connect';
import type { Member } from '../state/member';
import { displayTime } from '../time-stamps';
import { changedMembers, pendingWork } from '../workload/online-change';
import { activitiesOf, type Activity } from '../workload/scheduling';
import { regionTypeWords } from './display-resources';
import { badSyntax, line, upTo, type Lines, type Type1Handlers, type Type1Request } from './terminal';

const LOG_DATA_SETS = 6;
const TICKS_TO_FILL_A_LOG = 1800;

/** The row that stands in for a type of region when none is running: type, job name and type word. */
const placeholders = [
  ['MPP', 'MSGRGN', 'TP'],
  ['JMP', 'JMPRGN', 'JMP'],
  ['JBP', 'JBPRGN', 'JBP'],
  ['BMP', 'BATCHREG', 'BMP'],
  ['IFP', 'FPRGN', 'FP'],
  ['DBT', 'DBTRGN', 'DBT'],
] as const;

function regionLine({ region, transaction, program }: Activity): string {
  const type = region.get('type');
  const step = type === 'BMP' ? 'STEP1' : transaction;
  const idle = type === 'IFP' ? 'WAIT-MESSAGE' : 'WAITING';
  const classes = region.list('classes').map((each) => each.padStart(3));
  return line(
    ...[upTo(5, region.name), [7, region.get('job')] as const, [17, regionTypeWords[type] ?? type] as const],
    [23, step],
    [33, program],
    [42, step === '' ? idle : 'ACTIVE'],
    [59, classes.join()],
  );
}

function* regions(member: Member): Lines {
  const activities = activitiesOf(member);
  yield 'REGID JOBNAME   TYPE  TRAN/STEP PROGRAM  STATUS           CLASS';
  for (const [type, job, word] of placeholders) {
    const running = activities.filter(({ region }) => region.get('type') === type);
    yield* running.length > 0 ? running.map(regionLine) : [line([7, job], [17, word], [23, 'NONE'])];
  }
  yield line([7, `${member.name}DBRC`], [17, 'DBRC']);
  yield line([7, `${member.name}DLI`], [17, 'DLS']);
}

function* activity({ plex, command }: Type1Request, member: Member): Lines {
  const part = command.operands.join();
  if (!['', 'REGION', 'REG', 'DC'].includes(part)) throw badSyntax();
  if (part !== 'DC') yield* regions(member);
  if (part.startsWith('REG')) return;
  const activeLinks = [...member.table('MSLINK').all()].filter((link) => link.has('ACTIVE')).length;
  yield line([1, 'VTAM ACB'], [10, 'OPEN'], [24, '-LOGONS ENABLED']);
  yield line([1, 'IMSLU=N/A.N/A'], [26, 'APPC STATUS=DISABLED'], [48, 'TIMEOUT=   0']);
  yield line([1, `OTMA GROUP=X${plex.demo.name}`], [22, 'STATUS=ACTIVE']);
  yield line([1, `APPLID=${member.name}`], [18, 'GRSNAME='], [36, 'STATUS=DISABLED']);
  for (const [kind, count] of [
    ['LINE', 1],
    ['NODE', 0],
    ['LINK', activeLinks],
  ] as const) {
    yield line([1, `${kind} ACTIVE-IN -`], upTo(21, count), [23, 'ACTIV-OUT -'], upTo(38, 0));
  }
}

function* logs({ plex }: Type1Request, member: Member): Lines {
  const { tick } = plex.runtime.workload;
  const switches = member.runtime.logSwitches + Math.floor(tick / TICKS_TO_FILL_A_LOG);
  const full = Math.floor((100 * (tick % TICKS_TO_FILL_A_LOG)) / TICKS_TO_FILL_A_LOG);
  yield 'OLDS-DDNAME % FULL RATE ARCH-JOB    ARCH-STATUS  OTHER-STATUS';
  for (let age = 0; age < LOG_DATA_SETS; age++) {
    const number = String((switches + LOG_DATA_SETS - age) % LOG_DATA_SETS).padStart(2, '0');
    for (const name of [`DFSOLP${number}`, `DFSOLS${number}`]) {
      yield age === 0
        ? line([1, `*${name}`], upTo(18, full), upTo(24, 42), [51, 'IN USE'])
        : line([2, name], [38, 'AVAILABLE']);
    }
  }
  yield* [
    ' DUAL OLDS LOGGING, DUAL WADS LOGGING',
    ' AUTOMATIC ARCHIVE = 01',
    ' WADS = *DFSWADS0 *DFSWADS1 DFSWADS2',
    ' SLDSREAD ON',
  ];
}

function* otma({ plex }: Type1Request, member: Member): Lines {
  const memberLines = (name: string, xcf: string, user: string, input: number, detail: string) => [
    line([1, `-${name}`], [19, xcf], [32, user], [47, 'FULL'], upTo(60, 0), upTo(66, input)),
    line([1, `-${name}`], [21, detail]),
  ];
  yield 'GROUP/MEMBER      XCF-STATUS   USER-STATUS    SECURITY   TIB  INPT SMEM';
  yield '                    DRUEXIT  T/O TPCNT ACEEAGE MAXTP';
  yield `X${plex.demo.name}`;
  yield* memberLines(member.name, 'ACTIVE', 'SERVER', 10_000, 'N/A        0     0 N/A         0');
  for (const connect of plex.membersOfType('IMSCON')) {
    const dataStore = connect.table('DATASTORE').find(member.name);
    const isConnected = connect.isActive && dataStore !== undefined && dataStoreStatus(plex, dataStore) === 'ACTIVE';
    const [xcf, user] = isConnected ? ['ACTIVE', 'ACCEPT TRAFFIC'] : ['NOT DEFINED', 'DISCONNECTED'];
    yield* memberLines(connect.name, xcf, user, 5000, 'HWSYDRU0 120     0  999999     0');
  }
}

/** Its last line carries the time stamp. */
function* modify({ plex }: Type1Request, member: Member): Lines {
  for (const [library, prefix] of [
    ['ACBLIB', 'IMSACB'],
    ['FMTLIB', 'FORMAT'],
    ['MODBLKS', 'MODBLKS'],
  ] as const) {
    for (const suffix of ['A', 'B']) {
      const use = plex.runtime.libraries[library] === suffix ? 'A' : 'I';
      yield line([1, 'LIBRARY'], [10, prefix + suffix], [19, `(${use}) IMS.${plex.demo.name}.${library}${suffix}`]);
    }
  }
  const isChanging = member.runtime.onlineChange !== 'none';
  for (const name of isChanging ? changedMembers(plex) : []) {
    yield line([1, member.table('DB').find(name) ? 'DMB' : 'PSB'], [10, name], [19, 'CHANGED']);
  }
  const pending = pendingWork(plex, member);
  for (const { name } of pending) yield line([1, 'TRAN'], [10, name], [19, `QUEUING - ${member.queued(name)}`]);
  yield `${isChanging && pending.length === 0 ? 'NO WORK PENDING' : 'DISPLAY MODIFY COMPLETE'} *${displayTime(plex.now)}*`;
}

export const systemDisplays: Type1Handlers = {
  'DIS ACT': activity,
  'DIS OLDS': logs,
  'DIS OTMA': otma,
  'DIS MODIFY': modify,
};
