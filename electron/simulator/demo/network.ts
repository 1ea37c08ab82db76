import type { Fields } from '../state/resource';
import { byName, type Definition, type Definitions, type DemoMember } from './demo';

export function languageOverrides(): Definitions {
  return {
    LE: byName([
      ['///MOBJAVA', { PGM: 'MOBJAVA', LERUNOPTS: 'HEAP(8M,1M,ANYWHERE,KEEP)' }],
      ['FRDSCORE///', { TRAN: 'FRDSCORE', LERUNOPTS: 'TERMTHDACT(UADUMP)' }],
    ]),
  };
}

export function links(): Definitions {
  const link = { BANDWIDTH: 'OFF', BUFSIZE: '4096', ASR: 'OFF', BACKUP: '4', SYNCOPT: 'SYNCSESS' };
  return {
    MSPLINK: byName([
      ['PLNKDR', { type: 'CTC', address: '0A40' }],
      ['PLNKLON', { type: 'VTAM', node: 'IMSLON', sessions: '2' }],
      ['PLNKNYC', { type: 'TCPIP', remoteIms: 'NYC1', linkId: 'MSCNYC' }],
    ]),
    MSLINK: byName([
      ['LNKDR', { ...link, number: '3', MSPLINK: 'PLNKDR', PARTNER: 'DR', status: 'COLD,IDLE,STOCOMM' }],
      ['LNKLON', { ...link, number: '1', MSPLINK: 'PLNKLON', PARTNER: 'LN', MODETBL: 'MSCMODE', status: 'ACTIVE' }],
      ['LNKNYC', { ...link, number: '2', MSPLINK: 'PLNKNYC', PARTNER: 'NY', BANDWIDTH: 'ON', status: 'ACTIVE' }],
    ]),
    MSNAME: byName([
      ['PATHDR', { MSLINK: 'LNKDR', SIDL: '13', SIDR: '40' }],
      ['PATHLON', { MSLINK: 'LNKLON', SIDL: '10', SIDR: '20' }],
      ['PATHLON2', { MSLINK: 'LNKLON', SIDL: '11', SIDR: '21' }],
      ['PATHNYC', { MSLINK: 'LNKNYC', SIDL: '12', SIDR: '30' }],
    ]),
  };
}

const configuration: Fields = {
  ...{ CASCADE: 'OFF', OAUTO: 'ON', ODRACFST: 'OFF', RACF: 'ON', RACFGENRC: 'OFF', RRS: 'OFF', TMRACFST: 'OFF' },
  ...{ UIDCACHE: 'ON', PSWDMC: 'OFF', MULTIRTP: 'OFF', SENDALTP: 'OFF', ODBMAPPL: '0', IDLETO: '0', recorder: 'OFF' },
};

/** Name, port, user id, transaction and status. */
const clients = [
  ['MOBILE01', '9999', 'MOBSVC', 'MOBBAL', 'RECV'],
  ['MOBILE02', '9999', 'MOBSVC', 'MOBLOGIN', 'CONN'],
  ['MOBILE03', '9999', 'MOBSVC', 'MOBXFER', 'RECV'],
  ['PAYHUB01', '9998', 'PAYSVC', 'PAYAUTH', 'CONN'],
  ['PAYHUB02', '9998', 'PAYSVC', 'PAYSTAT', 'RECV'],
  ['BRANCH01', '9998', 'TELLSVC', 'TELLCASH', 'XMIT'],
] as const;

export function imsConnect(plex: string, name: string, systems: readonly DemoMember[]): Definitions {
  const port = { IDLETO: '0', KEEPAV: '0', PORTTMOT: '0', status: 'ACTIVE' };
  const dataStore = { OAAV: '2147483647', ACKTO: '120', MAXI: '5000', status: 'ACTIVE' };
  return {
    CONFIG: byName([[name, configuration]]),
    PORT: byName([
      ['9997', { ...port, status: 'NOTACTIVE' }],
      ['9998', { ...port, KEEPAV: '300' }],
      ['9999', port],
    ]),
    DATASTORE: byName(systems.map((system): Definition => [system.name, { ...dataStore, group: `X${plex}` }])),
    CLIENT: byName(
      clients.map(([client, port, user, transaction, status], index): Definition => {
        const target = systems[index % systems.length]?.name ?? '';
        const address = { address: `192.000.002.0${21 + index}`, clientPort: String(50_210 + 7 * index) };
        return [client, { port, user, transaction, status, dataStore: target, ...address }];
      }),
    ),
  };
}
