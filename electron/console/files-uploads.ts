import type { OpenedFile } from '@shared/api/files';
import { checkFileSize, fileLimits } from '@shared/files/file-error';
import { readFileContent, type FileResult } from '@shared/files/open-file';
import { newResultId } from './history/history';

/** A window that closes cannot release what it sent. */
const LIFETIME_MS = 30 * 60_000;

interface Upload {
  readonly expiry: NodeJS.Timeout;
  pieces: Uint8Array[];
  size: number;
  results: readonly FileResult[];
}

/** Files on their way from a window, and the results read from them. */
export class Uploads {
  private readonly uploads = new Map<string, Upload>();

  append(id: string, bytes: Uint8Array): void {
    const upload = this.uploads.get(id) ?? this.begin(id);
    checkFileSize(upload.size + bytes.length, fileLimits.xmlBytes);
    upload.size += bytes.length;
    upload.pieces.push(bytes);
  }

  async read(id: string, fileName: string): Promise<OpenedFile> {
    const upload = this.uploads.get(id) ?? this.begin(id);
    const content = await readFileContent(Buffer.concat(upload.pieces.splice(0)), fileName, newResultId);
    if (content.kind === 'deck') return content;
    upload.results = content.results;
    return { ...content, results: content.results.map(({ result }) => ({ ...result, reply: undefined })) };
  }

  find(id: string, resultId: string): FileResult {
    const found = this.uploads.get(id)?.results.find(({ result }) => result.id === resultId);
    if (!found) throw new Error('The file is no longer held. Open it again.');
    return found;
  }

  release(id: string): void {
    clearTimeout(this.uploads.get(id)?.expiry);
    this.uploads.delete(id);
  }

  private begin(id: string): Upload {
    const upload = {
      expiry: setTimeout(() => this.release(id), LIFETIME_MS).unref(),
      pieces: [],
      size: 0,
      results: [],
    };
    this.uploads.set(id, upload);
    return upload;
  }
}
