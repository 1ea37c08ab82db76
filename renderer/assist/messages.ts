import { defineMessages } from '../ui/define-messages';

export const t = defineMessages('assist', {
  useWord: 'Use {{word}}',
  remove: 'Remove it',
  fixKeys: 'Ctrl+.',
  more_one: '+{{count}} more',
  more_other: '+{{count}} more',
  error: 'Error:',
  warning: 'Warning:',
  sendAnyway: 'You can still run it as typed.',
  show: 'Show {{noun}} {{name}}',
  showMatching: 'Show {{plural}} named {{name}}',
  openInEditor: 'Open in the command editor',
});
