import { encodingNotes, encodingOf } from '@shared/text/decode';
import { notify } from '../ui/notifications';

/** Names and comments may be garbled where the encoding was guessed, so the user is told. */
export function notifyImported(text: string, bytes: Uint8Array, warnings: readonly string[] = []): void {
  const notes = [...warnings, ...encodingNotes(encodingOf(bytes))];
  notify([text, ...notes].join(' '), notes.length > 0 ? 'warning' : undefined);
}
