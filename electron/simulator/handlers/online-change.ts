import { valuesOf } from '@shared/commands/command';
import { cc, type Completion } from '../om/completions';
import { fromMember, Rejection, rejectIf, type Verdict } from '../om/verdicts';
import type { Member } from '../state/member';
import type { PlexState } from '../state/plex-state';
import type { Fields } from '../state/resource';
import type { PlexRuntime } from '../state/stored-plex';
import { pendingWork } from '../workload/online-change';
import { columnsNamed, shownColumns } from './columns';
import { rowOf, type Handler, type Handlers, type Request } from './handler';
import { hasOption } from './selection';

type OnlineChange = NonNullable<PlexRuntime['onlineChange']>;

/** What a phase came to on each IMS. */
type Phase = (request: Request) => Map<Member, Completion>;

function eachSystem(plex: PlexState, completionOf: (system: Member) => Completion): Map<Member, Completion> {
  return new Map(plex.systems.map((system) => [system, completionOf(system)]));
}

function changeUnderWay(plex: PlexState): OnlineChange {
  if (!plex.runtime.onlineChange) throw new Rejection(fromMember.wrongPhase('No online change is in progress'));
  return plex.runtime.onlineChange;
}

const prepare: Phase = ({ plex, command, late }) => {
  rejectIf(
    plex.runtime.onlineChange !== undefined,
    fromMember.wrongPhase('An online change is already in progress; commit or terminate it'),
  );
  const down = plex.systems.filter((system) => !system.isActive);
  const isForced = ({ runtime }: Member) => hasOption(command, runtime.state === 'abended' ? 'FRCABND' : 'FRCNRML');
  if (!down.every(isForced)) return eachSystem(plex, (system) => (system.isActive ? cc.notAttempted : cc.systemState));
  const type = valuesOf(command, 'TYPE').join();
  plex.runtime.onlineChange = { type, names: [...valuesOf(command, 'NAME')], skipped: down.map(({ name }) => name) };
  return eachSystem(plex, (system) => {
    if (!system.isActive) return cc.systemState;
    if (late.includes(system)) return cc.timedOut;
    // With dynamic resource definition there is no MODBLKS library to change.
    if (type === 'MODBLKS') return cc.notApplicable;
    system.runtime.onlineChange = 'prepared';
    return cc.ok;
  });
};

const commit: Phase = ({ plex, late }) => {
  const change = changeUnderWay(plex);
  const taking = plex.systems.filter(({ name }) => !change.skipped.includes(name));
  const isReady = (system: Member) =>
    taking.includes(system) && system.isActive && system.runtime.onlineChange !== 'none';
  if (!taking.every(isReady)) return eachSystem(plex, (system) => (isReady(system) ? cc.notAttempted : cc.systemState));
  const firstPhase = eachSystem(plex, (system) => {
    if (!isReady(system)) return cc.systemState;
    if (late.includes(system)) return cc.timedOut;
    if (pendingWork(plex, system).length > 0) return cc.workInProgress;
    system.runtime.onlineChange = 'committing';
    return cc.phaseIncomplete;
  });
  if (taking.some((system) => firstPhase.get(system) !== cc.phaseIncomplete)) return firstPhase;
  bringIn(plex, change);
  end(plex);
  return eachSystem(plex, (system) => (taking.includes(system) ? cc.ok : cc.systemState));
};

const terminate: Phase = ({ plex }) => {
  changeUnderWay(plex);
  const completions = eachSystem(plex, ({ isActive, runtime }) => {
    if (!isActive) return cc.systemState;
    return runtime.onlineChange === 'none' ? cc.alreadyInState : cc.ok;
  });
  end(plex);
  return completions;
};

function bringIn(plex: PlexState, { type, names }: OnlineChange): void {
  const { libraries } = plex.runtime;
  for (const library of ['ACBLIB', 'FMTLIB'] as const) {
    if (type === 'ALL' || type.split(',').includes(library))
      libraries[library] = libraries[library] === 'A' ? 'B' : 'A';
  }
  libraries.modifyId++;
  libraries.lastChange = type;
  activateAltered(plex, names);
  for (const system of plex.systems) {
    for (const name of names) {
      system.table('PGM').update(name, { uninitialized: '', addedOnline: 'Y' });
      if (system.table('DB').find(name)?.get('type') === '')
        system.table('DB').update(name, { uninitialized: '', type: 'DL/I' });
    }
  }
}

/** A HALDB that is named in an ACBMBR change takes up the structure that its partitions were altered to. */
function activateAltered({ runtime, systems }: PlexState, names: readonly string[]): void {
  const isNamed = (partition: string) =>
    systems.some((system) => names.includes(system.table('DB').find(partition)?.get('owner') ?? ''));
  runtime.reorganizations = Object.fromEntries(
    Object.entries(runtime.reorganizations).filter(([name, { alter }]) => alter !== 'done' || !isNamed(name)),
  );
}

function end(plex: PlexState): void {
  plex.runtime.onlineChange = undefined;
  for (const system of plex.systems) system.runtime.onlineChange = 'none';
}

function libraryCells({ runtime: { libraries } }: PlexState): Fields {
  return { ACBL: libraries.ACBLIB, FMTL: libraries.FMTLIB, MODB: libraries.MODBLKS, MODI: String(libraries.modifyId) };
}

/** A member that was down or was never prepared does not spoil a phase that the others completed. */
function verdictOf(codes: ReadonlySet<string>): Verdict | undefined {
  const acceptable = [cc.ok, cc.systemState, cc.alreadyInState].map(({ code }) => code);
  const isAcceptable = [...codes].every((code) => acceptable.includes(code));
  const isDone = codes.has(cc.ok.code) || codes.has(cc.alreadyInState.code);
  return isAcceptable && isDone && [...codes].some((code) => code !== cc.ok.code)
    ? fromMember.acceptableCodes
    : undefined;
}

function phaseHandler(phase: Phase): Handler {
  return {
    columns: (request) => columnsNamed(request, 'IMSMBR', 'ACBL', 'FMTL', 'MODB', 'MODI'),
    rows: (request) =>
      [...phase(request)].map(([system, completion]) =>
        rowOf({ IMSMBR: system.name, ...(completion === cc.ok && libraryCells(request.plex)) }, completion),
      ),
    verdict: verdictOf,
  };
}

export const onlineChangeHandlers: Handlers = {
  'INIT OLC': phaseHandler((request) =>
    (valuesOf(request.command, 'PHASE').includes('PREPARE') ? prepare : commit)(request),
  ),
  'TERM OLC': phaseHandler(terminate),
  'QRY OLC': {
    answeredBy: () => 'master',
    columns: shownColumns,
    rows: ({ plex }) => [
      rowOf({
        ...libraryCells(plex),
        LIB: 'OLCSTAT',
        DSN: `IMS.${plex.demo.name}.OLCSTAT`,
        LAST: plex.runtime.libraries.lastChange,
        MBRL: plex.systems.map(({ name }) => name).join(),
      }),
    ],
  },
};
