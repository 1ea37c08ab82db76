import { allActions } from '../workbench/actions';
import type { Task } from './topic';

const keyboard: Task = {
  id: 'keyboard',
  title: 'Use the keyboard',
  summary: 'Everything works without a mouse. Shift+F10 or the menu key opens a context menu.',
  // Read when the page is drawn, so that it lists the keys of every feature.
  get blocks() {
    return [{ entries: allActions().flatMap(({ keys, title }) => (keys ? { term: keys, text: title } : [])) }];
  },
};

/** Overviews of the console itself. */
export const consoleTasks: readonly Task[] = [
  {
    id: 'study-results',
    title: 'Sort, filter and export a result',
    summary: 'All of this works on the rows already held. Nothing is asked of IMS again.',
    blocks: [
      {
        points: [
          'Click a header to sort, with Shift for a further level. Its context menu groups, filters, pins and hides.',
          'Problems only keeps the rows that failed, or whose status holds up work.',
          'The View menu saves the arrangement under a name, and can make it the default for that kind of resource.',
          'Export writes what the view shows as CSV, Excel, JSON, HTML or PDF. Ctrl+C copies selected rows for a spreadsheet.',
        ],
      },
      { heading: 'See also', links: ['find-drift', 'read-results'] },
    ],
  },
  {
    id: 'find-drift',
    title: 'Find differences between members',
    summary: 'Members that should be alike drift apart when a change reaches only some of them.',
    blocks: [
      { commands: ['QRY TRAN NAME(*) SHOW(ALL)'] },
      {
        steps: [
          'Run the query on All_Members.',
          'Choose the view Drift, or turn highlighting on in the Differences menu.',
          'Step through the differences with F8. A member that stands alone is highlighted; otherwise all are.',
          'To mend one, choose Match the other members in the menu of its row, and review the commands that it writes.',
        ],
      },
      { text: 'Counters and time stamps are ignored unless you ask for them.' },
      { heading: 'See also', links: ['change-resources', 'compare'] },
    ],
  },
  {
    id: 'open-files',
    title: 'Open a saved reply or listing',
    summary: 'OM XML, SPOC listings and exported CSV or JSON open as ordinary results, with no connection to IMS.',
    blocks: [
      { text: 'Drop the file on the window, paste its text, or choose it.' },
      { action: 'files.open', label: 'Open a file' },
    ],
  },
  {
    id: 'run-scripts',
    title: 'Run several commands as a script',
    summary:
      'A script is a Batch SPOC deck: a command on each line, with + at the end of a line that continues and /* */ around a comment.',
    parts: ['script'],
    blocks: [
      { text: 'Check it first: that sends nothing. Each command that runs gets a result of its own.' },
      { action: 'scripts.new', label: 'New script' },
    ],
  },
  {
    id: 'practise',
    title: 'Practise on the simulator',
    summary: 'PLEX1, PLEX2 and PLEX8 are simulated. Nothing sent to them reaches a real system.',
    parts: ['simulator'],
    blocks: [
      {
        points: [
          'The Simulator part stops, delays or silences a member, and loads incidents to work through.',
          'Changes survive a restart. Reset restores the demo.',
          'PLEX2 asks you to sign in. OPER1 may do everything and VIEW1 may only query; each password is the user id.',
        ],
      },
      { action: 'simulator.open', label: 'Open the simulator' },
      { heading: 'See also', links: ['backed-up-queue', 'online-change'] },
    ],
  },
  {
    id: 'connect',
    title: 'Connect to a real IMSplex',
    summary:
      'Plexdesk reaches OM through IMS Connect. It has been tried only against its own simulator, so begin with a test system.',
    blocks: [
      {
        steps: [
          'Ask your systems programmer for the host and port of IMS Connect, the name of the IMSplex, and any private CA certificate.',
          'Choose Add IMSplex. Mark it as production or read-only where that applies.',
          'Test the connection. A failure names the layer at fault.',
          'Sign in. The password is never saved, and a wrong one is never retried.',
        ],
      },
      { action: 'connections.add', label: 'Add an IMSplex' },
    ],
  },
  keyboard,
];
