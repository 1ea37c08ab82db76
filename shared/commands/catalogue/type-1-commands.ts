/** A type-1 command that has a help page. */
export interface Type1Spec {
  /** The short verb with its slash, and the keyword if the page is about only one: `/DIS ACT`, `/LOC`. */
  readonly id: string;
  readonly title: string;
  readonly help: string;
  readonly forms: readonly string[];
  /** Words that may follow the keyword, besides names. */
  readonly operands: Readonly<Record<string, string>>;
  /** The id of the type-2 command that does the same. */
  readonly typeTwo?: string;
}

const all = { ALL: 'Every one of them.' };
const keepLog = { NOFEOV: 'Does not switch the log.' };
const reach = { LOCAL: 'Only the members that get the command.', GLOBAL: 'Every system that shares the data.' };

function spec(id: string, title: string, help: string, forms: string, operands = {}, typeTwo?: string): Type1Spec {
  return { id, title, help, forms: forms.split(' | '), operands, typeTwo };
}

export const type1Specs: readonly Type1Spec[] = [
  spec(
    '/DIS ACT',
    'Display regions',
    'Lists the dependent regions with what each is running and the classes that it serves, then the state of the network.',
    '/DIS ACT | /DIS ACT REGION',
    { REGION: 'Only the regions.', DC: 'Only the network.' },
  ),
  spec(
    '/DIS TRAN',
    'Display transactions',
    'Shows the class, queue, limits, priorities and status of transactions.',
    '/DIS TRAN name | /DIS TRAN ALL',
    all,
    'QRY TRAN',
  ),
  spec(
    '/DIS DB',
    'Display databases',
    'Shows the type, access and conditions of databases.',
    '/DIS DB name | /DIS DB ALL',
    all,
    'QRY DB',
  ),
  spec(
    '/DIS PGM',
    'Display programs',
    'Shows programs with their transactions and status.',
    '/DIS PGM name | /DIS PGM ALL',
    all,
    'QRY PGM',
  ),
  spec(
    '/DIS STATUS',
    'Display what has a status',
    'Lists every resource that is stopped, locked or otherwise restricted. It is a quick first look at a system in trouble.',
    '/DIS STATUS | /DIS STATUS TRAN',
    { TRAN: 'Only transactions.', DB: 'Only databases.', PGM: 'Only programs.' },
  ),
  spec(
    '/DIS Q',
    'Display queues',
    'Shows what is waiting to be processed, by class and priority.',
    '/DIS Q | /DIS Q TRAN',
    { TRAN: 'A line for each transaction.' },
    'QRY TRAN',
  ),
  spec(
    '/DIS OLDS',
    'Display the logs',
    'Shows which online log data set is in use, how full it is, and which ones await archiving.',
    '/DIS OLDS',
  ),
  spec(
    '/DIS OTMA',
    'Display OTMA clients',
    'Shows the OTMA group and the state of each client, such as IMS Connect.',
    '/DIS OTMA',
  ),
  spec(
    '/DIS MODIFY',
    'Display online change',
    'Shows the active libraries and, after a prepare, the work that would make a commit fail.',
    '/DIS MODIFY | /DIS MODIFY ALL',
    { ALL: 'Also the work that is pending.' },
    'QRY OLC',
  ),
  spec(
    '/STA',
    'Start resources',
    'Undoes /STOP, /PSTOP, /PURGE, /DBRECOVERY and /DBDUMP.',
    '/STA TRAN name | /STA PGM name | /STA DB name ACCESS=UP | /STA AREA name | /STA CLASS number',
    { ...all, ...reach },
    'UPD TRAN',
  ),
  spec(
    '/STA REGION',
    'Start a region',
    'Submits the job of a dependent region. The reply says only that this is in progress; check with /DIS ACT.',
    '/STA REGION | /STA REGION member JOBNAME name',
    { JOBNAME: 'The name to give the job.' },
  ),
  spec(
    '/STO',
    'Stop resources',
    'For a transaction, stops both queuing and scheduling. For a program, class or database, stops scheduling.',
    '/STO TRAN name | /STO PGM name | /STO DB name | /STO AREA name | /STO CLASS number',
    { ...all, ...reach },
    'UPD TRAN',
  ),
  spec(
    '/STO REGION',
    'Stop a region',
    'Ends a region once its current transaction is done. /DIS ACT gives the region numbers.',
    '/STO REGION number | /STO REGION JOBNAME name | /STO REGION number ABDUMP transaction',
    {
      JOBNAME: 'Picks the region by its job.',
      ABDUMP: 'Abends the program and stops its transaction.',
      CANCEL: 'Ends a region that ABDUMP did not.',
    },
  ),
  spec(
    '/PST',
    'Stop scheduling',
    'Input for the transaction still queues, but none is processed.',
    '/PSTOP TRAN name',
    all,
    'UPD TRAN',
  ),
  spec(
    '/PUR',
    'Stop input',
    'New input for the transaction is refused, and what is queued still runs. Nothing is discarded.',
    '/PUR TRAN name',
    all,
    'UPD TRAN',
  ),
  spec(
    '/DBR',
    'Take databases offline',
    'Closes and deallocates databases or areas. Unlike UPDATE DB, it switches the log unless told not to.',
    '/DBR DB name | /DBR DB name NOFEOV | /DBR AREA name',
    { ...keepLog, ...reach },
    'UPD DB',
  ),
  spec(
    '/DBD',
    'Stop updates to databases',
    'Leaves databases readable but not updatable, and switches the log. Not for a DEDB.',
    '/DBD DB name',
    { ...keepLog, ...reach },
    'UPD DB',
  ),
  spec(
    '/LOC',
    'Lock resources',
    'Stops scheduling until /UNLOCK. /START does not lift a lock.',
    '/LOCK TRAN name | /LOCK PGM name | /LOCK DB name',
    {},
    'UPD TRAN',
  ),
  spec('/UNL', 'Unlock resources', 'Lifts a lock.', '/UNL TRAN name | /UNL PGM name | /UNL DB name', {}, 'UPD TRAN'),
  spec(
    '/ASS',
    'Assign classes, priorities and limits',
    'Moves a transaction to another class, changes a priority or limit, or replaces the classes that a region serves.',
    '/ASS TRAN name TO CLASS number | /ASS NPRI number TO TRAN name | /ASS CLASS number TO REGION number',
    {
      TO: 'May be left out.',
      CLASS: 'The new class.',
      TRAN: 'The transactions to change.',
      REGION: 'The regions to change.',
    },
    'UPD TRAN',
  ),
  spec(
    '/CHE',
    'Take a checkpoint or shut down',
    'Alone, or with SNAPQ or STATISTICS, it takes a checkpoint. With FREEZE, DUMPQ or PURGE it shuts IMS down.',
    '/CHE | /CHE SNAPQ | /CHE FREEZE',
  ),
];

export function findType1Spec(verb: string, keyword: string): Type1Spec | undefined {
  return type1Specs.find(({ id }) => id === `/${verb} ${keyword}`) ?? type1Specs.find(({ id }) => id === `/${verb}`);
}
