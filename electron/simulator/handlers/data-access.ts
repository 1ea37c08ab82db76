import { findKeyword, type Command } from '@shared/commands/command';
import { cc, firstBroken, type Completion } from '../om/completions';
import type { Member } from '../state/member';
import type { Fields, Resource } from '../state/resource';
import { isHaldbMaster, partsOf } from '../workload/scheduling';
import { settingsOf, startsAndStops } from './actions';
import type { Request } from './handler';
import { hasOption, namesEverything } from './selection';

// START and STOP for databases and areas, which UPDATE DB, UPDATE AREA and UPDATE DATAGRP share.

type Status = readonly [set: readonly string[], cleared: readonly string[]];

export function isHeldByBmp(member: Member, database: string): boolean {
  const batchRegions = member.table('REGION').where('type', 'BMP');
  return batchRegions.some((region) =>
    member.table('PGM').find(region.get('program'))?.list('databases').includes(database),
  );
}

export function switchLogIfAsked({ command }: Request, member: Member): void {
  if (hasOption(command, 'FEOV')) member.runtime.logSwitches++;
}

function accessTypeOf(request: Request): Fields {
  const { ACCTYPE } = settingsOf(request);
  return ACCTYPE === undefined ? {} : { ACCTYPE };
}

function quiesceStatus(command: Command, action: string): Status {
  if (action === 'STOP(QUIESCE)') return [[], ['QUIESCED']];
  return [hasOption(command, 'HOLD') ? ['QUIESCED'] : [], []];
}

function areaStatus(command: Command, action: string, area: Resource): Status {
  if (action.endsWith('(QUIESCE)')) return quiesceStatus(command, action);
  if (action !== 'START(ACCESS)') return [['NOTOPEN', 'STOPPED'], ['OPEN']];
  return hasOption(command, 'OPEN') || area.has('PREOPEN') ? [['OPEN'], ['NOTOPEN', 'STOPPED']] : [[], ['STOPPED']];
}

export function changeAreaAccess(request: Request, member: Member, area: Resource): Completion {
  for (const action of startsAndStops(request.command)) {
    const current = member.table('AREA').find(area.name) ?? area;
    const status = current.statusWith(...areaStatus(request.command, action, current));
    member.table('AREA').update(area.name, { ...status, ...accessTypeOf(request) });
  }
  return cc.ok;
}

function startedStatus(command: Command, database: Resource): Status {
  const stops = ['STOACC', 'STOSCHD', 'STOUPDS'];
  // A HALDB master has no data sets of its own, and a database with no DMB has none to allocate.
  if (isHaldbMaster(database) || database.get('uninitialized') !== '') return [[], stops];
  if (hasOption(command, 'OPEN'))
    return [
      ['ALLOCS', 'OPEN'],
      [...stops, 'NOTOPEN'],
    ];
  const allocates = hasOption(command, 'DBALLOC') || !(hasOption(command, 'NODBALLOC') || namesEverything(command));
  return [allocates ? ['ALLOCS'] : [], stops];
}

function databaseStatus(command: Command, action: string, database: Resource): Status {
  if (action === 'START(ACCESS)') return startedStatus(command, database);
  if (action === 'STOP(SCHD)') return [['STOSCHD'], []];
  if (action === 'STOP(UPDATES)') return [['STOUPDS'], []];
  if (action === 'STOP(ACCESS)')
    return [isHaldbMaster(database) ? ['STOACC'] : ['NOTOPEN', 'STOACC'], ['ALLOCS', 'OPEN']];
  return isHaldbMaster(database) ? [[], []] : quiesceStatus(command, action);
}

function obstacleTo(request: Request, member: Member, database: Resource, action: string): Completion | undefined {
  const isFastPath = database.get('type') === 'DEDB';
  const parts = partsOf(member, database);
  const { ACCTYPE = database.get('ACCTYPE') } = accessTypeOf(request);
  const changesAccess = ACCTYPE !== database.get('ACCTYPE');
  const takesAway = changesAccess || ['STOP(ACCESS)', 'STOP(UPDATES)', 'START(QUIESCE)'].includes(action);
  const { reorganizations } = request.plex.runtime;
  return firstBroken(
    [isFastPath && action === 'STOP(UPDATES)', cc.wrongType],
    [isFastPath && changesAccess && parts.some((area) => area.has('OPEN')), cc.notStopped],
    [takesAway && isHeldByBmp(member, database.name), cc.heldByBmp],
    [
      takesAway && [database, ...parts].some(({ name }) => reorganizations[name]?.owner === member.name),
      cc.reorganizationRunning,
    ],
    [hasOption(request.command, 'OPEN') && database.get('uninitialized') !== '', cc.notInitialized],
  );
}

export function changeDatabaseAccess(request: Request, member: Member, database: Resource): Completion {
  const { command } = request;
  const actions = startsAndStops(command);
  const [obstacle] = actions.flatMap((action) => obstacleTo(request, member, database, action) ?? []);
  if (obstacle) return obstacle;
  const table = member.table('DB');
  for (const action of actions) {
    const current = table.find(database.name) ?? database;
    table.update(database.name, {
      ...current.statusWith(...databaseStatus(command, action, current)),
      ...accessTypeOf(request),
    });
  }
  const quiesces = actions.some((action) => action.endsWith('(QUIESCE)'));
  const reachesAreas = quiesces || actions.includes('STOP(ACCESS)') || findKeyword(command, 'AREA') !== undefined;
  for (const part of partsOf(member, database)) {
    if (part.get('type') === 'AREA' && reachesAreas) changeAreaAccess(request, member, part);
    if (part.get('type') === 'PART' && quiesces) changeDatabaseAccess(request, member, part);
  }
  return cc.ok;
}
