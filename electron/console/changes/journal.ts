import { hostname, userInfo } from 'node:os';
import { z } from 'zod';
import {
  changedSomething,
  entrySchema,
  type Entry,
  type EntryDetails,
  type EntryValues,
  type StoredEntry,
} from '@shared/changes/journal';
import { noLines } from '@shared/changes/lines';
import { codeOf } from '@shared/errors';
import type { Table } from '@shared/results/table';
import type { Format } from '../../storage/format';
import type { Collection, Storage } from '../../storage/storage';
import type { StoredFile } from '../../storage/stored-file';

/** An entry is open while it has a `sender`: the process at work on it, and when that must have given up. */
const recordSchema = entrySchema.extend({
  sender: z.object({ pid: z.int().positive(), until: z.number() }).optional(),
});
type JournalRecord = z.infer<typeof recordSchema>;

// The file's checksum vouches for the cells, and reading them is safe at any index.
const column = z.looseObject({
  id: z.string(),
  values: z.custom(Array.isArray),
  codes: z.custom((codes) => ArrayBuffer.isView(codes)),
});
const tableShape = z.object({ rowCount: z.int().min(0), columns: z.array(column) });
const table = z.custom<Table>((value) => tableShape.safeParse(value).success);
const members = z.array(z.string());
const snapshot = z.object({ type: z.string(), table, answered: members, unanswered: members });

const recordFormat: Format<JournalRecord> = { version: 1, schema: recordSchema };
const indexFormat: Format<JournalRecord[]> = { version: 1, schema: z.array(recordSchema), encoding: 'packed' };
const valuesFormat: Format<EntryValues> = {
  version: 1,
  encoding: 'packed',
  schema: z.object({
    expected: table,
    before: snapshot.optional(),
    after: snapshot.optional(),
    changed: table.optional(),
    unverified: members.optional(),
  }),
};

/** Beyond its wait, a command has this long to be read and verified before its sender is no longer believed. */
const GRACE_MS = 15 * 60_000;
const UNINDEXED_AT_MOST = 100;
const FILES_READ_AT_ONCE = 32;

const openInThisProcess = new Set<string>();

function accountName(): string {
  try {
    return userInfo().username;
  } catch {
    return '';
  }
}

function isRunning({ id, sender, workstation }: JournalRecord): boolean {
  if (!sender) return false;
  const isLocal = workstation === hostname();
  if (isLocal && sender.pid === process.pid) return openInThisProcess.has(id);
  if (Date.now() > sender.until) return false;
  try {
    return !isLocal || process.kill(sender.pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

function entryOf(record: JournalRecord): Entry {
  const { sender, outcome, ...rest } = record;
  return { ...rest, outcome: sender && isRunning(record) ? 'running' : (outcome ?? 'unknown') };
}

interface OpenEntry {
  /** Saves the outcome at once, so that a crash during verification cannot lose it. */
  answered(facts: Partial<Pick<StoredEntry, 'outcome' | 'trouble' | 'finishedAt' | 'plex'>>): Promise<void>;
  close(verification: StoredEntry['verification'], values?: EntryValues): Promise<void>;
}

/**
 * Every change, for ever. An entry has a small file and a file of values, which only the process that sent it writes.
 * The index merely spares reading the small files, and is rebuilt from them.
 */
export class Journal {
  private readonly records: Collection<JournalRecord>;
  private readonly values: Collection<EntryValues>;
  private readonly index: StoredFile<JournalRecord[]>;
  private closed: Promise<Map<string, JournalRecord>> | undefined;
  private indexedCount = 0;

  constructor(
    storage: Storage,
    private readonly onChange: () => void,
  ) {
    this.records = storage.collection('journal/entries', recordFormat);
    this.values = storage.collection('journal/values', valuesFormat);
    this.index = storage.file('journal/index', indexFormat);
  }

  /** Resolves once the entry would outlast a power cut. */
  async open(
    facts: Omit<StoredEntry, 'account' | 'workstation'>,
    values: EntryValues,
    waitSeconds: number,
  ): Promise<OpenEntry> {
    const { id } = facts;
    const sender = { pid: process.pid, until: Date.now() + waitSeconds * 1000 + GRACE_MS };
    let record: JournalRecord = { ...facts, account: accountName(), workstation: hostname(), sender };
    const save = async (changes: Partial<JournalRecord>) => {
      record = { ...record, ...changes };
      await this.records.file(id).update(() => record);
      this.onChange();
    };
    await this.values.file(id).update(() => values);
    openInThisProcess.add(id);
    await save({}).catch((error: unknown) => {
      openInThisProcess.delete(id);
      throw error;
    });
    return {
      answered: save,
      close: async (verification, finalValues) => {
        try {
          if (finalValues) await this.values.file(id).update(() => finalValues);
          await save({ verification, sender: undefined });
        } finally {
          openInThisProcess.delete(id);
        }
      },
    };
  }

  /** Newest first, with what other processes have added. */
  async list(): Promise<Entry[]> {
    const closed = await (this.closed ??= this.readIndex());
    const ids = await this.records.ids();
    const unread = ids.filter((id) => !closed.has(id));
    const open = new Map<string, JournalRecord>();
    for (let at = 0; at < unread.length; at += FILES_READ_AT_ONCE) {
      const read = unread.slice(at, at + FILES_READ_AT_ONCE).map((id) => this.records.file(id).read());
      for (const record of await Promise.all(read)) if (record) (record.sender ? open : closed).set(record.id, record);
    }
    if (closed.size - this.indexedCount > UNINDEXED_AT_MOST) {
      this.indexedCount = closed.size;
      // Failing to save it only makes the next start slower.
      await this.index.update(() => [...closed.values()]).catch(() => undefined);
    }
    return withBackouts(
      ids
        .reverse()
        .flatMap((id) => closed.get(id) ?? open.get(id) ?? [])
        .map(entryOf),
    );
  }

  /** The entries later than `id` that `listed` lacks, being damaged or from a newer Plexdesk. Ids sort by time. */
  async unlistedSince(id: string, listed: readonly Entry[]): Promise<string[]> {
    const known = new Set(listed.map((entry) => entry.id));
    const all = [...(await this.records.ids()), ...(await this.records.damagedIds())];
    return all.filter((each) => each > id && !known.has(each));
  }

  /** Reads one entry alone, and so does not tell whether it has been backed out. */
  async find(id: string): Promise<Entry | undefined> {
    const record = await this.records.file(id).read();
    return record && entryOf(record);
  }

  async valuesOf(id: string): Promise<EntryValues | undefined> {
    return this.values.file(id).read();
  }

  async details(entry: Entry): Promise<EntryDetails> {
    const { changed, expected = noLines } = (await this.valuesOf(entry.id)) ?? {};
    return { entry, lines: changed ?? expected, verified: changed !== undefined };
  }

  private async readIndex(): Promise<Map<string, JournalRecord>> {
    const records = (await this.index.read().catch(() => undefined)) ?? [];
    this.indexedCount = records.length;
    return new Map(records.map((record) => [record.id, record]));
  }
}

/** A backout that has itself been backed out no longer counts. */
function withBackouts(newestFirst: readonly Entry[]): Entry[] {
  const backouts = new Map<string, string>();
  return newestFirst.map((entry) => {
    const backedOutBy = backouts.get(entry.id);
    if (backedOutBy) return { ...entry, backedOutBy };
    if (entry.backsOut && changedSomething(entry)) {
      for (const id of entry.backsOut) if (!backouts.has(id)) backouts.set(id, entry.id);
    }
    return entry;
  });
}
