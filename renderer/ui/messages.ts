import { defineMessages } from './define-messages';

export const t = defineMessages('ui', {
  cancel: 'Cancel',
  close: 'Close',
  dismiss: 'Dismiss',
  notifications: 'Notifications',
  contextMenu: 'Context menu',
  failedHere: 'Something went wrong here',
  othersWork: 'The rest of Plexdesk still works. The log file has the details.',
  tryAgain: 'Try again',
  ok: 'OK',
  warning: 'Warning',
  partial: 'Partial',
  failed: 'Failed',
  incomplete: 'Incomplete',
  unknown: 'Unknown',
  simulator: 'Simulator',
  production: 'Production',
  readOnly: 'Read-only',
  simulatorShort: 'Sim',
  productionShort: 'Prod',
  readOnlyShort: 'R/O',
});
