import type { Task } from './topic';

/** Overviews of what operators do with commands. */
export const commandTasks: readonly Task[] = [
  {
    id: 'find-resources',
    title: 'Look at resources',
    summary: 'A query asks each member and changes nothing. Every resource gets a row for each member that has it.',
    parts: ['navigator', 'contents'],
    blocks: [
      {
        steps: [
          'In the navigator, open an IMSplex, then Members.',
          'Open All_Members, one member, or a group. That is the route: the members that will be asked.',
          'Click a kind of resource, such as Transactions.',
          'Give names. * stands for any run of characters and % for exactly one. Press Enter, or go through the steps to narrow the query.',
        ],
      },
      { text: 'For one transaction, program or database, it is quicker to press Ctrl+K and type its name.' },
      { action: 'wizard.QRY TRAN', label: 'Query transactions' },
      { heading: 'See also', links: ['QRY TRAN', 'read-results'] },
    ],
  },
  {
    id: 'run-commands',
    title: 'Type a command',
    summary:
      'The command editor sends type-2 and type-1 commands exactly as typed, to the IMSplex and route shown above it.',
    parts: ['editor'],
    blocks: [
      { action: 'editor.new', label: 'Open a command editor' },
      {
        entries: [
          { term: 'Enter', text: 'Runs the command.' },
          { term: 'Tab', text: 'Takes the first suggestion. Suggestions include the real names of resources.' },
          { term: 'Ctrl+Space', text: 'Lists what can come next.' },
          { term: 'Ctrl+.', text: 'Applies the suggested correction.' },
          { term: 'Up, Down', text: 'Step through earlier commands.' },
          { term: 'Alt+W', text: 'Opens the command in its wizard.' },
        ],
      },
      {
        text: 'Point at a word to read what it means. A problem is underlined and explained below the command, but it never stops you from running it: IMS has the last word.',
      },
      { heading: 'See also', links: ['saved-commands', 'other-commands'] },
    ],
  },
  {
    id: 'read-results',
    title: 'Read a result',
    summary: 'A command can fail as a whole, on one member, or for one resource. The outcome sums up all three.',
    parts: ['history', 'properties'],
    blocks: [
      {
        entries: [
          { term: 'OK', text: 'Every member did all of it.' },
          { term: 'Warning', text: 'It was done with a warning, or a query matched nothing.' },
          {
            term: 'Partial',
            text: 'Some members or rows succeeded; others failed or did not answer. Nothing is rolled back.',
          },
          { term: 'Failed', text: 'Nothing succeeded.' },
          { term: 'Incomplete', text: 'The reply was cut off. The rows that arrived whole are shown.' },
          {
            term: 'Unknown',
            text: 'The command was sent and no reply came. It may have run: query before you send it again.',
          },
        ],
      },
      {
        text: 'The Errors tab has the return and reason code of the IMSplex and of each member. The CC column has the completion code of each row. Press F1 on a cell to read about its column, status or code.',
      },
      { heading: 'See also', links: ['return-codes', 'completion-codes'] },
    ],
  },
  {
    id: 'change-resources',
    title: 'Start, stop or change a resource',
    summary: 'Start from the rows of a query, and the change goes to exactly those resources on exactly those members.',
    blocks: [
      {
        steps: [
          'Query the resources and select their rows.',
          'Open the context menu and choose Update.',
          'Tick an action, or fill in the attributes to change. What you leave empty is not touched.',
          'Read the command and route at the foot of the wizard, then press Finish.',
          'Go back to the query and press F5 to see the new state.',
        ],
      },
      {
        text: 'Each member acts by itself, so a change can work on one and fail on another. A definition that has not been exported is lost at a cold start.',
      },
      { heading: 'See also', links: ['UPD TRAN', 'UPD PGM', 'UPD DB'] },
    ],
  },
  {
    id: 'backed-up-queue',
    title: 'Find out why a queue is growing',
    summary:
      'A message runs only if its transaction, program and databases are all available and a region serves its class.',
    blocks: [
      { heading: '1. Find the queue', commands: ['QRY TRAN QCNT(GT,0)'] },
      {
        heading: '2. Is the transaction held up?',
        commands: ['QRY TRAN STATUS(STOSCHD,USTO,LCK,SUSPEND,NOTINIT) SHOW(CLASS,PGM,QCNT,STATUS)'],
      },
      {
        heading: '3. Is its program, or a database?',
        commands: ['QRY PGM STATUS(STOSCHD,LOCK,NOTINIT,DB-NOTAVL)', 'QRY DB STATUS(STOACC,STOSCHD,STOUPDS,LOCK)'],
      },
      { heading: '4. Does a region serve its class?', commands: ['/DIS ACT REGION'] },
      {
        text: 'Before starting something, find out why it was stopped. IMS stops a transaction and its program after an abend, and starting them may only repeat it.',
      },
      { heading: 'See also', links: ['statuses TRAN', 'change-resources', '/STA REGION'] },
    ],
  },
  {
    id: 'online-change',
    title: 'Make an online change',
    summary: 'Every member switches to new libraries together. Until the commit, the change can be abandoned.',
    blocks: [
      { heading: '1. Note the active libraries', commands: ['QRY OLC LIBRARY(OLCSTAT) SHOW(ALL)'] },
      { heading: '2. Prepare', commands: ['INIT OLC PHASE(PREPARE) TYPE(ALL)'] },
      { heading: '3. Check that no work is pending', commands: ['/DIS MODIFY ALL'] },
      { heading: '4. Commit', commands: ['INIT OLC PHASE(COMMIT)'] },
      {
        heading: 'If it fails',
        text: 'Completion code B1 at commit means that work is in progress: let it finish and commit again. After a prepare that failed, terminate before trying anew.',
      },
      { commands: ['TERM OLC'] },
      { heading: 'See also', links: ['INIT OLC', 'QRY MEMBER'] },
    ],
  },
  {
    id: 'define-resources',
    title: 'Add or remove an application',
    summary: 'Create databases, then programs, then transactions and routing codes. Delete in the opposite order.',
    blocks: [
      {
        commands: ['CRE PGM NAME(NEWPGM) SET(GPSB(Y) LANG(COBOL))', 'CRE TRAN NAME(NEWTRAN) SET(PGM(NEWPGM) CLASS(1))'],
      },
      {
        text: 'To copy a resource, choose Create like this from the menu of its row. If a delete fails, SHOW(WORK) tells what is in the way.',
      },
      { heading: 'See also', links: ['CRE TRAN', 'DEL TRAN', 'QUE TRAN'] },
    ],
  },
  {
    id: 'saved-commands',
    title: 'Save a command as a shortcut',
    summary: 'Saved commands are listed under every IMSplex in the navigator, and are found by name with Ctrl+K.',
    blocks: [
      {
        text: 'Write &name where a value should be asked for each time. A query that asks for nothing runs at once; a change is always shown first.',
      },
      { action: 'shortcuts.add', label: 'Save a new command' },
    ],
  },
];
