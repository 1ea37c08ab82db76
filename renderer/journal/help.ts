import type { Task } from '../help/topic';

export const help: readonly Task[] = [
  {
    id: 'back-out',
    title: 'Preview, check and back out a change',
    summary: 'Plexdesk reads the values before and after a change, and keeps both in the change journal.',
    parts: ['journal'],
    blocks: [
      {
        heading: 'Before it is sent',
        points: [
          'A change that is wide, cannot be taken back or goes to production shows a preview first: each value now, and as it will be.',
          'Cancel has the focus, and sends nothing. For a wide change on production you also type the name of the IMSplex.',
          'A script asks for each such change in turn. Cancel stops it there, and Run the rest takes it up again.',
        ],
      },
      {
        heading: 'Afterwards',
        text: 'The values are read again, and the line above the result says whether the change took effect. The change journal lists it, with your reason.',
      },
      {
        heading: 'To back it out',
        steps: [
          'Choose Back out above the result or in the change journal, or Back out this run below a script.',
          'Read the preview. It names what cannot be restored, and any value that has been changed again since.',
          'Send the commands. The backout is checked and journalled like any other change.',
        ],
      },
      { action: 'show.journal', label: 'Show the change journal' },
      { heading: 'See also', links: ['change-resources', 'compare'] },
    ],
  },
];
