import { messageOf } from '../errors';
import { decodeText } from '../text/decode';
import { excerpt, FileError } from './file-error';

/** Parses a file that Plexdesk exported, and that an editor may since have saved in another encoding. */
export function parseExportedJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(decodeText(bytes));
  } catch (error) {
    throw new FileError(`It is not valid JSON; it may have been cut short or edited. ${excerpt(messageOf(error))}`);
  }
}
