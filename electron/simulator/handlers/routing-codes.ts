import { cc, type Completion } from '../om/completions';
import { routingCodeConflictOf } from '../rules/program-rules';
import { routingCodeStatus } from '../rules/status';
import type { Member } from '../state/member';
import type { Resource } from '../state/resource';
import { changesStatus, settingsOf, statusChangeOf } from './actions';
import { changeColumns } from './columns';
import { create, updateStamp } from './definitions';
import type { Handlers } from './handler';
import { query, workDetails } from './query';
import { changeEach } from './selection';

function workFinder(member: Member): (routingCode: Resource) => Completion | undefined {
  return (routingCode) =>
    routingCodeStatus(member, routingCode).includes('ACTIVE') ? cc.routingCodeActive : undefined;
}

function obstacleTo(member: Member, routingCode: Resource): Completion | undefined {
  const owned = member.table('TRAN').find(routingCode.name)?.get('FP') === 'E';
  return owned ? cc.ownedByTransaction : workFinder(member)(routingCode);
}

export const routingCodeHandlers: Handlers = {
  'QRY RTC': query({
    table: 'RTC',
    status: (_, member, routingCode) => routingCodeStatus(member, routingCode),
    details: { WORK: workDetails(workFinder) },
  }),
  'UPD RTC': {
    columns: changeColumns,
    rows(request, member) {
      const table = member.table('RTC');
      const given = settingsOf(request);
      return changeEach(request, table, (routingCode) => {
        if (changesStatus(request)) {
          table.update(routingCode.name, statusChangeOf(request)(routingCode));
          return cc.ok;
        }
        const obstacle = obstacleTo(member, routingCode) ?? routingCodeConflictOf(member, routingCode.with(given));
        if (!obstacle) table.update(routingCode.name, { ...given, ...updateStamp(request) });
        return obstacle ?? cc.ok;
      });
    },
  },
  'CRE RTC': {
    columns: changeColumns,
    rows: (request, member) =>
      create(request, member, { type: 'RTC', table: 'RTC', conflictOf: routingCodeConflictOf }),
  },
  'DEL RTC': {
    columns: changeColumns,
    rows: (request, member) =>
      changeEach(request, member.table('RTC'), (routingCode) => {
        const obstacle = obstacleTo(member, routingCode);
        if (!obstacle) member.table('RTC').delete(routingCode.name);
        return obstacle ?? cc.ok;
      }),
  },
};
