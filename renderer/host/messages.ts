import { defineMessages } from '../ui/define-messages';

export const t = defineMessages('host', {
  popupBlocked: 'The browser blocked the new window. Allow pop-ups for this page.',
  disconnected: 'Plexdesk has stopped, so nothing here is live. Start it again and open the address that it prints.',
  lostInFlight: 'Plexdesk stopped before it answered. If this was a command, it may have run.',
});
