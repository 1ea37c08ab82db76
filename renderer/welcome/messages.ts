import { defineMessages } from '../ui/define-messages';

export const t = defineMessages('welcome', {
  welcome: 'Welcome',
  heading: 'Welcome to Plexdesk',
  intro: 'PLEX1, PLEX2 and PLEX8 are simulated, so try anything: none of it reaches a real system.',
  driftTitle: 'Find drift and cure it',
  driftText: 'See where the members of PLEX1 disagree. Select a row, and choose Match the other members.',
  incidentTitle: 'Work an incident',
  incidentText: 'Load one in the Simulator, then follow the Overview from symptom to cure.',
  compareTitle: 'Compare test with production',
  compareText: 'Run one query on PLEX1 and its test twin PLEX2. Sign in there as OPER1, password OPER1.',
  viewTitle: 'Save a view',
  viewText: 'Sort, filter and group a result, then choose Save as in its View menu. It is there after a restart.',
  connectTitle: 'Connect to a real IMSplex',
  connectText: 'Reach OM through IMS Connect. Begin with a test system, marked read-only.',
  keys: 'Ctrl+K finds any action · Ctrl+E opens a command editor · F6 moves between parts · F1 explains what is in view',
});
