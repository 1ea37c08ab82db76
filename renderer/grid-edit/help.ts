import type { Task } from '../help/topic';

export const help: readonly Task[] = [
  {
    id: 'edit-in-grid',
    title: 'Edit values in the grid',
    summary: 'Edits wait, marked ✎, until you apply them. Each goes only to the member of its row.',
    blocks: [
      {
        steps: [
          'Double-click a cell such as a class. For several rows, select them and press Enter or F2 in that column.',
          'To start or stop, choose Start or stop in the menu of the rows.',
          'Choose Apply, read the preview, and send.',
        ],
      },
      { text: 'An edit that IMS refuses stays, marked ✕, with the reason.' },
    ],
  },
];
