import { defineMessages } from '../ui/define-messages';

export const t = defineMessages('properties', {
  title: 'Properties',
  empty: 'Select a row of a result to see it here in plain words.',

  row: 'Row',
  selection: '{{count, number}} rows are selected; the actions below apply to all of them.',
  others: 'others: {{values}}',
  none: 'none',
  actions: 'Actions',
  allActions: 'All actions',
});
