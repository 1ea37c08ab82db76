import type { Fields } from '../state/resource';
import type { DemoTable } from '../state/resource-table';
import { tableNames } from '../state/stored-plex';
import { bankApplications, traffic } from './applications';
import { bankDatabases } from './databases';
import { descriptors } from './defaults';
import { omNameOf, type Definitions, type Demo, type DemoMember, type Departures } from './demo';
import { plex1Departures, plex2Departures } from './departures';
import { enlarged, largeDepartures } from './large';
import { imsConnect, languageOverrides, links } from './network';

const LARGE_MEMBERS = 8;

const usualBacklog = { CARDAUTH: 6, PAYAUTH: 9, MOBBAL: 3, ACCTINQ: 2 };

function bank(): Definitions {
  return { ...bankApplications(), ...bankDatabases(), ...descriptors(), ...links(), ...languageOverrides() };
}

function tablesOf(definitions: Definitions, departures: Departures = {}): DemoMember['tables'] {
  const tables: DemoMember['tables'] = {};
  for (const name of tableNames) {
    const shared = definitions[name];
    if (shared) tables[name] = demoTable(shared, departures[name] ?? {});
  }
  return tables;
}

function demoTable(shared: DemoTable['shared'], own: Readonly<Record<string, Fields | 'absent'>>): DemoTable {
  const departures = Object.entries(own)
    .filter(([name]) => shared.has(name))
    .map(([name, fields]) => [name, fields === 'absent' ? fields : { ...shared.get(name), ...fields }] as const);
  return { shared, departures: new Map(departures) };
}

function system(name: string, position: number, tables: DemoMember['tables']): DemoMember {
  const image = `ZOS${position + 1}`;
  return {
    name,
    job: `${name}CTL`,
    type: 'IMS',
    subtype: 'DBDC',
    version: '15.1.0',
    image,
    tables,
    backlog: usualBacklog,
  };
}

function plexOf(name: string, systems: readonly DemoMember[]): Demo {
  const id = name.slice(-1);
  const service = { subtype: '', version: '1.8.0', image: 'ZOS1', tables: {}, backlog: {} };
  const connect = tablesOf(imsConnect(name, `HWS${id}`, systems));
  return {
    name,
    members: [
      ...systems,
      { ...service, name: `HWS${id}`, job: `HWS${id}`, type: 'IMSCON', version: '15.1.0', tables: connect },
      { ...service, name: omNameOf(name), job: `OM${id}`, type: 'OM' },
      { ...service, name: `RM${id}RM`, job: `RM${id}`, type: 'RM', subtype: 'MULTRM' },
      { ...service, name: `SCI${id}SC`, job: `SCI${id}`, type: 'SCI' },
    ],
    traffic,
    stagedPrograms: ['LOANPGM1'],
  };
}

function bankSystems(names: readonly string[], departures: readonly Departures[]): DemoMember[] {
  const definitions = bank();
  return names.map((name, position) => system(name, position, tablesOf(definitions, departures[position])));
}

export function buildPlex1(): Demo {
  const systems = bankSystems(['IMS2', 'IMS3', 'SYS3'], plex1Departures).map((member) =>
    member.name === 'IMS3' ? { ...member, backlog: { ...usualBacklog, PAYAUTH: 412 } } : member,
  );
  return plexOf('PLEX1', systems);
}

export function buildPlex2(): Demo {
  const systems = bankSystems(['TST2', 'TST3', 'TSY3'], plex2Departures).map((member) =>
    member.name === 'TST3' ? { ...member, version: '15.4.0' } : member,
  );
  return plexOf('PLEX2', systems);
}

/** `rows` is how many rows `QRY TRAN` gives, rounded up so that the members have equally many. */
export async function buildPlex8(rows: number): Promise<Demo> {
  const count = Math.ceil(rows / LARGE_MEMBERS);
  const definitions = await enlarged(bank(), count);
  const systems = Array.from({ length: LARGE_MEMBERS }, (_, position) => {
    const name = `IM8${String.fromCharCode('A'.charCodeAt(0) + position)}`;
    return system(name, position, tablesOf(definitions, largeDepartures(name, count)));
  });
  return plexOf('PLEX8', systems);
}
