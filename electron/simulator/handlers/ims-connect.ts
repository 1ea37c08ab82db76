import { findKeyword, valuesOf } from '@shared/commands/command';
import { matchesPattern } from '@shared/commands/wildcards';
import { noise } from '../noise';
import { cc } from '../om/completions';
import { stopMember } from '../state/lifecycle';
import type { Member } from '../state/member';
import type { PlexState } from '../state/plex-state';
import type { Fields, Resource } from '../state/resource';
import { settingsOf, startsAndStops } from './actions';
import { changeColumns, columnsNamed } from './columns';
import { rowOf, type Handler, type Handlers } from './handler';
import { field, listing, query, type Reader } from './query';
import { changeEach } from './selection';

const servedBy = 'IMSCON';

/** What the configuration member fixes, and no command changes. */
const fixedConfiguration: Fields = {
  ...{ IPADDR: '192.000.002.010', MAXSOC: '500', TIMEOUT: '6000', WARNSOC: '80', WARNINC: '5', UIDAGE: '2147483647' },
  ...{ SMEM: '', CM0ATOQ: '', ADAPTER: 'N', ODBMAC: 'N', ODBMTO: '18000', MAXLSSSZ: '32000', TCPIPQ: '50' },
};

const constants = (values: Fields): Record<string, Reader> =>
  Object.fromEntries(Object.entries(values).map(([id, value]) => [id, () => value]));

const clientsOn = (member: Member, port: Resource) => member.table('CLIENT').where('port', port.name);

/** A port that is open holds one socket to listen on. */
const socketsOf = (member: Member, port: Resource) => (port.has('ACTIVE') ? 1 + clientsOn(member, port).length : 0);

export function dataStoreStatus(plex: PlexState, dataStore: Resource): string {
  return dataStore.has('ACTIVE') && !plex.findMember(dataStore.name)?.isActive
    ? 'DISCONNECTED'
    : dataStore.get('status');
}

const matching = (name: string) => (patterns: readonly string[], client: Resource) =>
  patterns.some((pattern) => matchesPattern(pattern, client.get(name)));

/** Stopping a port or a data store ends the clients whose `clientField` names it. */
function endpointUpdate(tableName: 'PORT' | 'DATASTORE', clientField: string): Handler {
  return {
    servedBy,
    columns: changeColumns,
    rows(request, member) {
      const table = member.table(tableName);
      const [action] = startsAndStops(request.command);
      const stops = action === 'STOP(COMM)';
      const fields = { ...settingsOf(request), ...(action && { status: stops ? 'NOTACTIVE' : 'ACTIVE' }) };
      return changeEach(request, table, ({ name }) => {
        table.update(name, fields);
        if (stops)
          for (const client of member.table('CLIENT').where(clientField, name))
            member.table('CLIENT').delete(client.name);
        return cc.ok;
      });
    },
  };
}

export const imsConnectHandlers: Handlers = {
  'QRY IMSCON CONFIG': query({
    servedBy,
    table: 'CONFIG',
    cells: (_, member) => ({
      ...constants({ ...fixedConfiguration, VERSION: member.demo.version, ICONID: member.name }),
      NUMSOC: () => String([...member.table('PORT').all()].reduce((sum, port) => sum + socketsOf(member, port), 0)),
      RECORDER: field('recorder'),
    }),
  }),
  'UPD IMSCON CONFIG': {
    servedBy,
    columns: (request) => columnsNamed(request),
    rows(request, member) {
      const [action] = startsAndStops(request.command);
      const recorder = action && { recorder: action === 'START(RECORDER)' ? 'ON' : 'OFF' };
      member.table('CONFIG').update(member.name, { ...settingsOf(request), ...recorder });
      if (findKeyword(request.command, 'SHUTDOWN')) stopMember(request.plex, member, 'shut-down');
      return [rowOf({})];
    },
  },
  'QRY IMSCON PORT': query({
    servedBy,
    table: 'PORT',
    cells(_, member) {
      const counting = (status: string) => (port: Resource) =>
        String(clientsOn(member, port).filter((client) => client.has(status)).length);
      return {
        NSOC: (port) => String(socketsOf(member, port)),
        TCL: (port) => String(clientsOn(member, port).length),
        ...{ TRCV: counting('RECV'), TRD: counting('READ'), TCON: counting('CONN'), TXMT: counting('XMIT') },
        TOTH: counting('WFCM'),
      };
    },
    details: {
      CLIENT: (member) => (port) =>
        listing(
          'CLID',
          clientsOn(member, port).map(({ name }) => name),
        ),
    },
  }),
  'UPD IMSCON PORT': endpointUpdate('PORT', 'port'),
  'QRY IMSCON DATASTORE': query({
    servedBy,
    table: 'DATASTORE',
    status: (plex, _, dataStore) => [dataStoreStatus(plex, dataStore)],
    cells: ({ plex }, member) => ({
      ...constants({ RRNM: 'HWS$DEF', XMEM: member.name }),
      XGRP: field('group'),
      IMS: ({ name }) => name,
      STATE: (dataStore) => (dataStoreStatus(plex, dataStore) === 'ACTIVE' ? 'AVAIL' : 'N/A'),
      WRSP: ({ name }) =>
        String(
          member
            .table('CLIENT')
            .where('dataStore', name)
            .filter((client) => client.has('CONN')).length,
        ),
    }),
  }),
  'UPD IMSCON DATASTORE': endpointUpdate('DATASTORE', 'dataStore'),
  'QRY IMSCON CLIENT': query({
    servedBy,
    table: 'CLIENT',
    filters: {
      PORT: matching('port'),
      DATASTORE: matching('dataStore'),
      TRAN: matching('transaction'),
      USERID: matching('user'),
    },
    cells: ({ plex }) => ({
      ...{ PORT: field('port'), UID: field('user'), TRAN: field('transaction'), DS: field('dataStore') },
      ...{ CPORT: field('clientPort'), IP: field('address') },
      SEC: ({ name }) => String(Math.floor(30 * noise(name, plex.runtime.workload.tick) ** 3)),
    }),
  }),
  'UPD IMSCON CLIENT': {
    servedBy,
    columns: changeColumns,
    rows: (request, member) =>
      changeEach(request, member.table('CLIENT'), (client) => {
        if (!valuesOf(request.command, 'PORT').includes(client.get('port'))) {
          return valuesOf(request.command, 'NAME').includes(client.name) ? cc.notFound : undefined;
        }
        member.table('CLIENT').delete(client.name);
        return cc.ok;
      }),
  },
};
