import { defineMessages } from '../ui/define-messages';

export const t = defineMessages('welcome', {
  welcome: 'Welcome',
  heading: 'Welcome to Plexdesk',
  intro: 'PLEX1, PLEX2 and PLEX8 are simulated, so try anything: none of it reaches a real system.',
  driftTitle: 'Find drift and cure it',
  driftText: 'See where the members of PLEX1 disagree. Select a row (F8), and choose Match the other members.',
  incidentTitle: 'Work an incident',
  incidentText: 'Load one in the Simulator, then follow the Overview from symptom to cure.',
  compareTitle: 'Compare test with production',
  compareText: 'Tick PLEX2, the test twin of PLEX1, to run one query on both. Sign in as OPER1, password OPER1.',
  viewTitle: 'Save a view',
  viewText: 'Sort, filter and group a result, then choose Save as in its View menu. It is there after a restart.',
  connectTitle: 'Connect to a real IMSplex',
  connectText: 'Reach OM through IMS Connect. Begin with a test system, marked read-only.',
  keys: 'Ctrl+K finds any action · Ctrl+E types a command · F6 moves between parts · Ctrl+M enlarges a tab · F1 explains',
});
