import { mkdir, readFile, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { ReplyReader } from '@shared/om/reader';
import { noReply, type Reply } from '@shared/om/reply';
import type { Result } from '@shared/results/result';
import { resultSchema, resultSummarySchema } from '@shared/results/result-schema';
import { replaceFile } from '../../storage/replace-file';
import type { Collection, Storage } from '../../storage/storage';
import { replayXml, type RecordedXml } from './xml-recorder';

const FOLDER = 'history';

const entrySchema = z.object({
  summary: resultSummarySchema,
  pinned: z.boolean(),
  /** A reply is kept as received and read again when opened; a result that had no XML is kept as a table. */
  content: z.enum(['xml', 'table']),
  xmlBytes: z.number(),
  storedBytes: z.number(),
});
export type StoredEntry = z.infer<typeof entrySchema>;

/** A result on disk: a small entry for lists, and its content beside it. */
export class ResultFiles {
  readonly entries: Collection<StoredEntry>;
  private readonly tables: Collection<Result>;

  constructor(private readonly storage: Storage) {
    this.entries = storage.collection(FOLDER, { version: 1, schema: entrySchema });
    this.tables = storage.collection(FOLDER, { version: 1, schema: resultSchema, encoding: 'packed' });
  }

  /** The entry goes last, so that a process killed halfway leaves nothing listed that cannot be opened. */
  async write(result: Result, xml: RecordedXml | undefined): Promise<void> {
    const storedBytes = await this.writeContent(result, xml);
    try {
      await this.entries.file(result.id).update(() => ({
        summary: resultSummarySchema.parse(result),
        pinned: false,
        content: xml ? 'xml' : 'table',
        xmlBytes: xml?.totalBytes ?? 0,
        storedBytes,
      }));
    } catch (error) {
      await this.removeContent(result.id);
      throw error;
    }
  }

  async readReply(entry: StoredEntry): Promise<Reply> {
    const xml = await this.readXml(entry);
    if (!xml) {
      const stored = await this.tables.file(entry.summary.id).read();
      if (!stored) throw new Error('its data file is missing or damaged');
      return stored.reply;
    }
    if (entry.summary.problem && entry.summary.problem.stage !== 'cut-short') return noReply;
    const reader = new ReplyReader((size) => Buffer.alloc(size));
    for await (const chunk of replayXml(xml)) reader.push(chunk);
    return reader.finish();
  }

  async readXml({ content, summary, xmlBytes }: StoredEntry): Promise<RecordedXml | undefined> {
    return content === 'xml' ? { gzipped: await readFile(this.xmlPath(summary.id)), totalBytes: xmlBytes } : undefined;
  }

  async remove(id: string): Promise<void> {
    await this.entries.file(id).remove();
    await this.removeContent(id);
  }

  private async writeContent(result: Result, xml: RecordedXml | undefined): Promise<number> {
    if (xml) {
      await mkdir(join(this.storage.home, FOLDER), { recursive: true, mode: 0o700 });
      await replaceFile(this.xmlPath(result.id), xml.gzipped);
      return xml.gzipped.length;
    }
    const file = this.tables.file(result.id);
    await file.update(() => result);
    return (await stat(file.path)).size;
  }

  private async removeContent(id: string): Promise<void> {
    await rm(this.tables.file(id).path, { force: true });
    await rm(this.xmlPath(id), { force: true });
  }

  private xmlPath(id: string): string {
    return this.entries.file(id).path.replace(/\.json$/, '.xml.gz');
  }
}
