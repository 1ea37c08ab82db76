import { z } from 'zod';
import type { Result, ResultSummary } from '../results/result';
import { returning } from './call';

export interface HistoryEntry extends ResultSummary {
  readonly pinned: boolean;
}

export interface XmlPage {
  readonly bytes: Uint8Array;
  readonly totalBytes: number;
}

const entry = z.object({ id: z.string() });

export const historyCalls = {
  /** Newest first. */
  'history.list': returning<HistoryEntry[]>()(z.undefined()),
  'history.open': returning<Result>()(entry),
  /** Part of a result's reply as received, in UTF-8; nothing where that was not kept. */
  'history.xml': returning<XmlPage | undefined>()(
    entry.extend({ offset: z.int().min(0), length: z.int().min(1).max(16_000_000) }),
  ),
  'history.pin': returning()(entry.extend({ pinned: z.boolean() })),
  'history.remove': returning()(z.object({ ids: z.array(z.string()) })),
  /** The commands that were sent, newest first, each once. */
  'history.commands': returning<string[]>()(z.undefined()),
};

export interface HistoryEvents {
  'history.changed': undefined;
}
