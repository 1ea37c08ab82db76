import type { Task } from '../help/topic';

export const help: readonly Task[] = [
  {
    id: 'compare',
    title: 'Compare results, members or IMSplexes',
    summary: 'A comparison matches rows by their keys, and lists those that were added, removed or changed.',
    parts: ['comparison'],
    blocks: [
      { action: 'compare.open', label: 'Compare…' },
      {
        steps: [
          'Choose the sides: results, baselines or files; one query on several IMSplexes; or members of one result.',
          'Where two IMSplexes name their members differently, check how the members are paired.',
          'Step through the differences with F8. The counts above the table show or hide each kind of row.',
          'Make alike writes the commands that would make one side like the other. Nothing is sent until you run them.',
        ],
      },
      {
        points: [
          'A row is unknown, not removed, where its member did not answer or the reply was cut short.',
          'Counters and time stamps are ignored. Keys and ignored columns, under Options, changes that.',
          'To see what a change did, select the earlier query in the History and choose Compare with now.',
        ],
      },
      { heading: 'See also', links: ['baselines', 'find-drift'] },
    ],
  },
  {
    id: 'baselines',
    title: 'Keep a baseline',
    summary: 'A baseline holds the definitions of an IMSplex at one moment, to compare with later.',
    blocks: [
      { action: 'baselines.take', label: 'Save a baseline…' },
      {
        steps: [
          'Save one while the system is as it should be, such as before a release.',
          'Later, open it under Baselines in the navigator. The same queries are sent again, and compared with it.',
          'To take it to another workstation, choose Export in its context menu, and open the file there.',
        ],
      },
      { heading: 'See also', links: ['compare'] },
    ],
  },
];
