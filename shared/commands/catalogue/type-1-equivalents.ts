const forEach = (keywords: string, verb: string, action: string) =>
  Object.fromEntries(keywords.split(' ').map((keyword) => [`${verb} ${keyword}`, action]));

/** The action of the UPDATE that does the same, by verb and keyword. Many are recalled, so none is ever sent to a host. */
export const type2Actions: Readonly<Record<string, string>> = {
  'STA TRAN': 'START(Q,SCHD,SUSPEND)',
  'STO TRAN': 'STOP(Q,SCHD)',
  'PST TRAN': 'START(Q) STOP(SCHD)',
  'PUR TRAN': 'START(SCHD) STOP(Q)',
  'STA PGM': 'START(SCHD)',
  'STA RTC': 'START(Q)',
  'STO RTC': 'STOP(Q)',
  'DBD DB': 'STOP(UPDATES)',
  ...forEach('TRAN PGM DB', 'LOC', 'SET(LOCK(ON))'),
  ...forEach('TRAN PGM DB', 'UNL', 'SET(LOCK(OFF))'),
  ...forEach('DB AREA DATAGRP', 'STA', 'START(ACCESS)'),
  ...forEach('PGM DB AREA DATAGRP', 'STO', 'STOP(SCHD)'),
  ...forEach('DB AREA DATAGRP', 'DBR', 'STOP(ACCESS)'),
};

/** The attributes of a transaction that /ASSIGN sets. */
export const assignable = ['CLASS', 'CPRI', 'NPRI', 'LPRI', 'LCT', 'PLCT', 'PARLIM', 'SEGNO', 'SEGSZ'];

/** `ACCTYPE()` by the value of `ACCESS=`. */
export const accessTypes: Readonly<Record<string, string | undefined>> = {
  RO: 'BRWS',
  RD: 'READ',
  UP: 'UPD',
  EX: 'EXCL',
};
