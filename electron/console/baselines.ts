import { randomUUID } from 'node:crypto';
import { stat } from 'node:fs/promises';
import { z } from 'zod';
import {
  baselineSchema,
  summaryOf,
  type Baseline,
  type BaselineSummary,
  type Snapshot,
} from '@shared/baselines/baseline';
import { sameName } from '@shared/groups';
import type { Storage } from '../storage/storage';

const LONGEST_STEM = 73;

/** Baselines, a file each. Names are unique, whatever their case. */
export class Baselines {
  private readonly files;
  /** Never written: its lock keeps two processes from giving out one name. */
  private readonly names;
  /** A file holds whole tables, so it is read for a list only when it has changed. */
  private readonly summaries = new Map<string, { readonly stamp: string; readonly summary: BaselineSummary }>();

  constructor(storage: Storage) {
    this.files = storage.collection('baselines', { version: 1, schema: baselineSchema, encoding: 'packed' });
    this.names = storage.file('baseline-names', { version: 1, schema: z.undefined() });
  }

  /** Newest first. */
  async list(): Promise<BaselineSummary[]> {
    const found: BaselineSummary[] = [];
    for (const id of await this.files.ids()) {
      const summary = await this.summary(id);
      if (summary) found.push(summary);
    }
    return found.sort((left, right) => right.takenAt - left.takenAt);
  }

  async named(name: string): Promise<BaselineSummary | undefined> {
    return (await this.list()).find((each) => sameName(each.name, name.trim()));
  }

  async open(id: string): Promise<Baseline> {
    const baseline = await this.files.file(id).read();
    if (!baseline) throw gone();
    return { ...baseline, id };
  }

  async requireFree(name: string, exceptId?: string): Promise<void> {
    const holder = await this.named(name);
    if (holder && holder.id !== exceptId) throw new NameTaken(holder.name);
  }

  /** `whenTaken` says what to do if another baseline has the name. */
  async save(snapshot: Snapshot, whenTaken: 'refuse' | 'replace' | 'number'): Promise<BaselineSummary> {
    const baseline: Baseline = { ...snapshot, id: randomUUID() };
    await this.withNames(async () => {
      if (whenTaken === 'refuse') await this.requireFree(baseline.name);
      for (let copy = 2; whenTaken === 'number' && (await this.named(baseline.name)); copy++) {
        baseline.name = `${snapshot.name.slice(0, LONGEST_STEM)} (${copy})`;
      }
      baseline.id = (await this.named(baseline.name))?.id ?? baseline.id;
      await this.files.file(baseline.id).update(() => baseline);
    });
    return summaryOf(baseline);
  }

  describe(id: string, text: Pick<Snapshot, 'name' | 'comment'>): Promise<void> {
    return this.withNames(async () => {
      await this.requireFree(text.name, id);
      await this.files.file(id).update((current) => {
        if (!current) throw gone();
        return { ...current, ...text };
      });
    });
  }

  async remove(id: string): Promise<void> {
    await this.files.file(id).remove();
    this.summaries.delete(id);
  }

  private async summary(id: string): Promise<BaselineSummary | undefined> {
    const file = this.files.file(id);
    const stats = await stat(file.path).catch(() => undefined);
    const stamp = [stats?.ino, stats?.mtimeMs, stats?.size].join();
    const known = this.summaries.get(id);
    if (known?.stamp === stamp) return known.summary;
    const baseline = await file.read();
    const summary = baseline && summaryOf({ ...baseline, id });
    if (summary) this.summaries.set(id, { stamp, summary });
    return summary;
  }

  private async withNames(work: () => Promise<void>): Promise<void> {
    await this.names.update(() => work().then(() => undefined));
  }
}

export class NameTaken extends Error {
  constructor(name: string) {
    super(`There is already a baseline named "${name}".`);
  }
}

const gone = () => new Error('The baseline no longer exists.');
