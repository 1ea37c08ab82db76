import type { Effect } from './types';

export interface Type1Verb {
  /** The first three letters. */
  readonly short: string;
  readonly long: string;
  readonly effect: Effect;
  readonly help: string;
  /** The common first keywords; a blank means that the verb may stand alone. */
  readonly keywords?: readonly string[];
}

const QUERIES = ['DISPLAY', 'RDISPLAY', 'CQQUERY'];
const STARTABLE = 'TRAN PGM DB AREA DATAGRP CLASS REGION RTC';

const described: readonly (readonly [long: string, help: string, keywords?: string])[] = [
  ['DISPLAY', 'Shows the state of resources as lines of text.', 'ACT TRAN DB PGM STATUS Q OLDS OTMA MODIFY AREA'],
  ['START', 'Makes resources available, or starts a region.', STARTABLE],
  ['STOP', 'Makes resources unavailable, or ends a region.', STARTABLE],
  ['PSTOP', 'Stops scheduling while input still queues.', 'TRAN REGION LINK'],
  ['PURGE', 'Stops input while queued work still runs.', 'TRAN'],
  ['DBRECOVERY', 'Takes databases or areas offline.', 'DB AREA DATAGRP'],
  ['DBDUMP', 'Stops updates to databases.', 'DB'],
  ['LOCK', 'Bars the use of a resource until it is unlocked.', 'TRAN PGM DB'],
  ['UNLOCK', 'Lifts a lock.', 'TRAN PGM DB'],
  ['ASSIGN', 'Changes classes, priorities and limits.', 'TRAN CLASS CPRI NPRI LPRI LCT PLCT PARLIM SEGNO SEGSZ'],
  ['CHECKPOINT', 'Takes a checkpoint, or shuts IMS down.', ' SNAPQ STATISTICS FREEZE DUMPQ PURGE'],
  ['ACTIVATE', 'Reopens a node or link after a VTAM I/O timeout.'],
  ['ALLOCATE', 'Opens an LU 6.2 conversation to deliver queued output.'],
  ['BROADCAST', 'Sends a message to terminals.'],
  ['CANCEL', 'Abandons the input message being typed at a terminal.'],
  ['CHANGE', 'Changes settings of a resource.'],
  ['CLSDST', 'Ends the session with a VTAM terminal.'],
  ['COMPT', 'Marks a terminal component ready or not ready.'],
  ['CQCHKPT', 'Asks CQS for a checkpoint.'],
  ['CQQUERY', 'Shows statistics of shared-queue structures.'],
  ['CQSET', 'Sets whether CQS takes a structure checkpoint at shutdown.'],
  ['DELETE', 'Removes a descriptor, or password or terminal security.'],
  ['DEQUEUE', 'Discards queued messages, or releases suspended ones.'],
  ['DIAGNOSE', 'Captures diagnostic data.'],
  ['END', 'Takes a terminal out of a special mode.'],
  ['ERESTART', 'Restarts IMS after a failure.'],
  ['EXCLUSIVE', 'Limits a terminal to the replies to its own input.'],
  ['EXIT', 'Ends a conversation.'],
  ['FORMAT', 'Shows an MFS format on a terminal.'],
  ['HOLD', 'Sets a conversation aside.'],
  ['IAM', 'Signs on at a switched terminal.'],
  ['IDLE', 'Ends input and output on lines, links or nodes during shutdown.'],
  ['LOG', 'Writes a note to the IMS log.'],
  ['LOOPTEST', 'Tests a terminal by repeating output.'],
  ['MODIFY', 'Prepares, commits or aborts a local online change.'],
  ['MONITOR', 'Stops output to a programmable remote station.'],
  ['MSASSIGN', 'Changes MSC assignments.'],
  ['MSVERIFY', 'Checks that MSC definitions agree between systems.'],
  ['NRESTART', 'Starts IMS cold or warm.'],
  ['OPNDST', 'Opens a session with a VTAM terminal.'],
  ['QUIESCE', 'Shuts an ISC session down in good order.'],
  ['RCLSDST', 'Disconnects the terminal that enters it.'],
  ['RCOMPT', 'Marks a component of the entering terminal ready or not ready.'],
  ['RDISPLAY', 'Shows which terminal is the master terminal.'],
  ['RECOVER', 'Controls database recovery.'],
  ['RELEASE', 'Resumes a held conversation.'],
  ['RESET', 'Ends preset mode at a terminal.'],
  ['RMCHANGE', 'Changes DBRC records.'],
  ['RMDELETE', 'Deletes DBRC records.'],
  ['RMGENJCL', 'Has DBRC generate a job.'],
  ['RMINIT', 'Creates DBRC records.'],
  ['RMLIST', 'Lists DBRC records.'],
  ['RMNOTIFY', 'Adds information to DBRC records.'],
  ['RSTART', 'Restarts lines, links, nodes or users where they left off.'],
  ['RTAKEOVER', 'Hands over to a remote site.'],
  ['SECURE', 'Sets the security level of APPC or OTMA.'],
  ['SET', 'Presets the destination of input from a terminal.'],
  ['SIGN', 'Signs a user on or off.'],
  ['SMCOPY', 'Controls copying to the secondary master terminal.'],
  ['SSR', 'Passes a command to an external subsystem.'],
  ['SWITCH', 'Switches logs, or hands over to the alternate system.'],
  ['TEST', 'Puts a terminal in test mode.'],
  ['TRACE', 'Turns traces on or off.'],
  ['VUNLOAD', 'Writes a VSO area to disk and removes it from storage.'],
];

export const type1Verbs: readonly Type1Verb[] = described.map(([long, help, keywords]) => ({
  short: long.slice(0, 3),
  long,
  effect: QUERIES.includes(long) ? 'query' : 'change',
  help,
  keywords: keywords?.split(' '),
}));

/** Common ways to shorten a verb besides its first three letters. */
const SHORTENED = new Map([['PSTO', 'PSTOP']]);

export function findType1Verb(word: string): Type1Verb | undefined {
  const name = SHORTENED.get(word) ?? word;
  return type1Verbs.find(({ short, long }) => name === short || name === long);
}

const synonyms = new Map(
  Object.entries({
    ACTIVE: 'ACT',
    DATABASE: 'DB',
    PROGRAM: 'PGM',
    TRANSACTION: 'TRAN',
    REG: 'REGION',
    QUEUE: 'Q',
    RTCODE: 'RTC',
  }),
);

/** Synonyms that a terminal takes but OM may refuse. */
export const doubtfulSynonyms: ReadonlyMap<string, string> = new Map(
  Object.entries({
    A: 'ACT',
    DBS: 'DB',
    DATABASES: 'DB',
    PROG: 'PGM',
    PGMS: 'PGM',
    TRANS: 'TRAN',
    TRANCODE: 'TRAN',
    REGS: 'REGION',
    THREAD: 'REGION',
    MSGREG: 'REGION',
    QS: 'Q',
    QUEUES: 'Q',
    CLS: 'CLASS',
    DATAGROUP: 'DATAGRP',
  }),
);

/** Real type-1 keywords that could be mistaken for a slip or for a name that is too long. */
export const otherKeywords: ReadonlySet<string> = new Set(
  'ADS AOITOKEN APPC DBD DC HSB LINE MADSIOT MSDB NOBACKOUT NODBALLOC OASN PI PSB QCNT RTC STRUCTURE TRA TRACE TRACKING TRANSACTION TRKARCH'.split(
    ' ',
  ),
);

/** The usual form of a type-1 keyword. */
export function type1Keyword(word: string): string {
  return synonyms.get(word) ?? doubtfulSynonyms.get(word) ?? word;
}
