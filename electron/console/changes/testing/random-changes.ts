import fc from 'fast-check';

const { constantFrom, integer, oneof, subarray, tuple } = fc;
const names = (...all) => subarray(all, { minLength: 1 }).map((chosen) => chosen.join());
const sentence = (...parts) =>
  tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((words) => words.join(''));

const transactions = oneof(names('SKS1', 'SKS2', 'SKS3', 'NEWTRAN'), constantFrom('SKS*'));
const programs = names('STLDDLT1', 'TESTPGM', 'NEWPGM');
const databases = names('LOANDB', 'OLDRATES', 'ACCTP1', 'CARDDB', 'NEWDB');
const priority = integer({ min: 0, max: 14 });

const transactionSettings = oneof(
  sentence('CLASS(', integer({ min: 1, max: 4 }), ')'),
  sentence(constantFrom('NPRI', 'CPRI', 'LPRI'), '(', priority, ')'),
  constantFrom(
    'PARLIM(3) MAXRGN(2)',
    'CONV(Y) SPASZ(100) SPATRUNC(S)',
    'CONV(N)',
    'INQ(Y) RECOVER(N)',
    'PGM(NEWPGM)',
    'PGM(TESTPGM)',
    'SERIAL(Y)',
  ),
);
const lock = constantFrom('SET(LOCK(ON))', 'SET(LOCK(OFF))');

const commands = oneof(
  { weight: 3, arbitrary: sentence('UPD TRAN NAME(', transactions, ') SET(', transactionSettings, ')') },
  sentence(
    'UPD TRAN NAME(',
    transactions,
    ') ',
    oneof(lock, sentence(constantFrom('START(', 'STOP('), names('Q', 'SCHD', 'TRACE'), ')')),
  ),
  sentence(
    'UPD PGM NAME(',
    programs,
    ') ',
    oneof(
      lock,
      constantFrom(
        'STOP(SCHD)',
        'START(SCHD)',
        'SET(TRANSTAT(Y))',
        'SET(RESIDENT(Y))',
        'SET(GPSB(Y) LANG(COBOL))',
        'SET(SCHDTYPE(SERIAL))',
      ),
    ),
  ),
  sentence(
    'UPD DB NAME(',
    databases,
    ') ',
    oneof(
      lock,
      constantFrom(
        'STOP(ACCESS)',
        'STOP(SCHD)',
        'STOP(UPDATES)',
        'START(ACCESS)',
        'START(ACCESS) SET(ACCTYPE(READ))',
        'SET(RESIDENT(Y))',
      ),
    ),
  ),
  sentence('UPD RTC NAME(', names('POSSALE', 'POSVOID'), ') ', constantFrom('STOP(Q)', 'START(Q)', 'SET(INQ(Y))')),
  sentence(constantFrom('/STO', '/STA', '/PST', '/PUR', '/LOC'), ' TRAN ', constantFrom('SKS1', 'SKS2 SKS3', 'SKS%')),
  constantFrom(
    '/ASS TRAN SKS1 TO CLASS 9',
    '/ASS NPRI 6 TO TRAN SKS2',
    '/STO PGM TESTPGM',
    '/DBR DB LOANDB NOFEOV',
    '/STA DB OLDRATES ACCESS=RD',
    'UPD DATAGRP NAME(CARDS) STOP(ACCESS)',
  ),
  {
    weight: 2,
    arbitrary: constantFrom(
      'CRE PGM NAME(NEWPGM) SET(GPSB(Y) LANG(COBOL))',
      'CRE TRAN NAME(NEWTRAN) LIKE(RSC(SKS1))',
      'CRE TRAN NAME(NEWTRAN) SET(PGM(NEWPGM))',
      'CRE DB NAME(NEWDB)',
      'DEL TRAN NAME(SKS1,SKS3)',
      'DEL TRAN NAME(NEWTRAN)',
      'DEL PGM NAME(TESTPGM,STLDDLT1)',
      'DEL DB NAME(OLDRATES)',
      'DEL RTC NAME(POSVOID)',
    ),
  },
  constantFrom(
    'CRE TRANDESC NAME(MODEL1) SET(CLASS(5) DEFAULT(Y))',
    'CRE DBDESC NAME(MODEL2)',
    'UPD DBDESC NAME(MODEL2) SET(ACCTYPE(READ))',
    'UPD TRANDESC NAME(DFSDSTR1) SET(DEFAULT(Y))',
    'DEL TRANDESC NAME(MODEL1)',
  ),
);

/** Commands, some of which IMS will refuse, each routed to some members or to all. */
export const randomChanges = fc.array(fc.record({ command: commands, members: subarray(['IMS2', 'IMS3', 'SYS3']) }), {
  minLength: 4,
  maxLength: 14,
  size: 'max',
});
