import { defineMessages } from '../ui/define-messages';

export const t = defineMessages('runs', {
  running: 'Running',
  nothingRunning: 'No command is waiting for a reply.',
  runningCount: '{{count}} running',
  stopWaiting: 'Stop waiting',
  stopWaitingHint: 'The command is not taken back: IMS may still run it.',
  waiting: 'Waiting for the reply, {{elapsed}}',
  receiving: '{{rows, number}} rows, {{bytes}}, {{elapsed}}',
  withdrawn: 'The command was not sent.',
});
