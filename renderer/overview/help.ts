import type { Task } from '../help/topic';

export const help: readonly Task[] = [
  {
    id: 'overview',
    title: 'See what is wrong now',
    summary: 'The Overview of an IMSplex is made of ordinary queries. It changes nothing.',
    parts: ['overview'],
    blocks: [
      {
        points: [
          'Each figure opens the rows behind it, where you can act on them.',
          '"Unknown" means that the query was refused or failed. "3 or more" means that a member did not answer.',
          'Refresh asks again. Watch does so at an interval, and draws the deepest queues over time.',
        ],
      },
      { action: 'overview.open', label: 'Open the Overview' },
      { heading: 'See also', links: ['watch', 'backed-up-queue'] },
    ],
  },
];
