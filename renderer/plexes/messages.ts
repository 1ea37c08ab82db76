import { defineMessages } from '../ui/define-messages';

export const t = defineMessages('plexes', {
  plex: 'IMSplex',
  route: 'Route',
  routeIs: 'Route: {{route}}',
  members: 'Members',
  removed: '(removed)',
  signedIn: 'signed in as {{userId}}',
  signedOut: 'not signed in',
  simulator: 'simulator',
  membersSignedOut: 'Sign in to see the members.',
  membersLoading: 'Asking for the members…',
  membersFailed: 'QRY IMSPLEX gave no full answer. {{cause}}',
  up: 'Available',
  down: 'Not available',
  idle: 'Not connected',
  addMember: 'Another member',
  addMemberHint: 'Name, then Enter',
});
