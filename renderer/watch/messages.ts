import { defineMessages } from '../ui/define-messages';

export const t = defineMessages('watch', {
  watch: 'Watch',
  watching: 'Watching: {{interval}}',
  seconds: '{{count}} s',
  minutes: '{{count}} min',
  every: 'Every {{interval}}',
  stop: 'Stop watching',
  start: 'Watch this query',
  age: 'The data is {{age}} old.',
  next: 'Next poll in {{delay}}.',
  polling: 'Polling…',
  failed: 'The last poll failed: {{cause}}',
  gone_one: '1 row is no longer listed.',
  gone_other: '{{count, number}} rows are no longer listed.',
  was: 'At the poll before: {{value}}',
  blank: 'blank',
  alert_one: '{{plex}}: {{rule}} on {{first}}',
  alert_other: '{{plex}}: {{rule}} on {{count, number}} rows, first {{first}}',
  show: 'Show',
  cutShort: 'The reply was cut short.',
});
