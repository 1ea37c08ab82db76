import { randomBytes } from 'node:crypto';
import { z } from 'zod';
import type { HistoryEntry, XmlPage } from '@shared/api/history';
import { messageOf } from '@shared/errors';
import type { Result } from '@shared/results/result';
import type { Settings } from '@shared/settings';
import type { Document, Storage } from '../../storage/storage';
import { ResultFiles, type StoredEntry } from './result-files';
import { sliceXml, type RecordedXml } from './xml-recorder';

const UNRECORDED_XML_BYTES = 8 * 2 ** 20;
const UNRECORDED_XML_COUNT = 50;

export function newResultId(): string {
  return `${Date.now().toString(36)}-${randomBytes(5).toString('hex')}`;
}

interface Listeners {
  readonly onChange: () => void;
  readonly onProblem: (text: string) => void;
}

/** Recent results and commands. Saving happens behind the answer, and a failure to save never loses the answer. */
export class History {
  private readonly files: ResultFiles;
  private readonly commands: Document<string[]>;
  private readonly known = new Map<string, StoredEntry>();
  private readonly unrecordedXml = new Map<string, RecordedXml>();
  private saving: Promise<void> = Promise.resolve();

  constructor(
    storage: Storage,
    private readonly settings: Document<Settings>,
    private readonly listeners: Listeners,
  ) {
    this.files = new ResultFiles(storage);
    this.commands = storage.document('command-history', { version: 1, schema: z.array(z.string()) }, () => []);
  }

  add(result: Result, xml?: Promise<RecordedXml>): void {
    this.inBackground(async () => {
      const recorded = await xml;
      try {
        await this.files.write(result, recorded);
      } catch (error) {
        if (recorded) this.holdXml(result.id, recorded);
        throw error;
      }
      await this.applyLimits(result.origin.kind === 'command' ? result.command : undefined);
    });
  }

  /** Lets the XML tab show a result that stays out of the history, such as a watch's poll. */
  keepXmlBriefly(id: string, xml: Promise<RecordedXml>): void {
    this.saving = this.saving.then(async () => this.holdXml(id, await xml));
  }

  limitsChanged(): void {
    this.inBackground(() => this.applyLimits());
  }

  /** Resolves once everything added so far is on disk. */
  settled(): Promise<void> {
    return this.saving;
  }

  async list(): Promise<HistoryEntry[]> {
    return (await this.entries()).map(({ summary, pinned }) => ({ ...summary, pinned }));
  }

  sentCommands(): Promise<string[]> {
    return this.saving.then(() => this.commands.read());
  }

  async open(id: string): Promise<Result> {
    const entry = await this.entry(id);
    if (!entry) throw new Error('This result is no longer in the history.');
    try {
      return { ...entry.summary, reply: await this.files.readReply(entry) };
    } catch (error) {
      throw new Error(`The stored result ${id} cannot be read: ${messageOf(error)}.`, { cause: error });
    }
  }

  async xmlPage(id: string, offset: number, length: number): Promise<XmlPage | undefined> {
    const entry = await this.entry(id);
    const xml = entry ? await this.files.readXml(entry) : this.unrecordedXml.get(id);
    return xml && { bytes: await sliceXml(xml, offset, length), totalBytes: xml.totalBytes };
  }

  async pin(id: string, pinned: boolean): Promise<void> {
    const updated = await this.files.entries.file(id).update((entry) => {
      if (!entry) throw new Error('This result is no longer in the history.');
      return { ...entry, pinned };
    });
    this.known.set(id, updated);
    this.listeners.onChange();
  }

  async remove(ids: readonly string[]): Promise<void> {
    for (const id of ids) await this.files.remove(id);
    this.listeners.onChange();
  }

  private async entry(id: string): Promise<StoredEntry | undefined> {
    await this.saving;
    return this.files.entries.file(id).read();
  }

  /** Lists the folder each time, since the command line adds to it too. */
  private async entries(): Promise<StoredEntry[]> {
    const ids = new Set(await this.files.entries.ids());
    for (const id of this.known.keys()) if (!ids.has(id)) this.known.delete(id);
    const unseen = [...ids].filter((id) => !this.known.has(id));
    while (unseen.length > 0) await Promise.all(unseen.splice(0, 64).map((id) => this.refresh(id)));
    return [...this.known.values()].sort((left, right) => right.summary.startedAt - left.summary.startedAt);
  }

  private async refresh(id: string): Promise<StoredEntry | undefined> {
    const entry = await this.files.entries.file(id).read();
    if (entry) this.known.set(id, entry);
    return entry;
  }

  private async applyLimits(sent?: string): Promise<void> {
    const { resultHistorySize, resultHistoryMegabytes, commandHistorySize } = await this.settings.read();
    await this.commands.update((commands) =>
      [...new Set(sent === undefined ? commands : [sent, ...commands])].slice(0, commandHistorySize),
    );
    let bytes = 0;
    for (const [index, entry] of (await this.entries()).filter(({ pinned }) => !pinned).entries()) {
      bytes += entry.storedBytes;
      const fits = index === 0 || (index < resultHistorySize && bytes <= resultHistoryMegabytes * 1e6);
      // Read again, because another process may have pinned it.
      if (!fits && !(await this.refresh(entry.summary.id))?.pinned) await this.files.remove(entry.summary.id);
    }
  }

  private holdXml(id: string, xml: RecordedXml): void {
    const held = this.unrecordedXml.set(id, xml);
    let bytes = [...held.values()].reduce((sum, { gzipped }) => sum + gzipped.length, 0);
    for (const [oldest, { gzipped }] of held) {
      if (oldest === id || (bytes <= UNRECORDED_XML_BYTES && held.size <= UNRECORDED_XML_COUNT)) break;
      held.delete(oldest);
      bytes -= gzipped.length;
    }
  }

  private inBackground(work: () => Promise<void>): void {
    this.saving = this.saving
      .then(work)
      .catch((error: unknown) => this.listeners.onProblem(`The history was not updated. ${messageOf(error)}`))
      .then(this.listeners.onChange);
  }
}
