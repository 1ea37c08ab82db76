import type { Task } from '../help/topic';

export const help: readonly Task[] = [
  {
    id: 'watch',
    title: 'Watch a query for change',
    summary: 'A watch sends a query again at an interval, and keeps your view, scroll position and selection.',
    blocks: [
      { commands: ['QRY TRAN NAME(*) SHOW(QCNT,STATUS)'] },
      {
        steps: [
          'Run the query, and choose an interval under Watch.',
          'A cell that changed at the last poll is marked ✱, and a new row +. A counter shows its trend and direction.',
          'To be told of something, open Colour rules in the View menu, add a rule and tick Notify.',
        ],
      },
      {
        text: 'When a poll fails, the last good rows stay, with their age, and the interval doubles up to five minutes.',
      },
    ],
  },
];
