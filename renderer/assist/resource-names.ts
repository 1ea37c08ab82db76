import { useEffect, useState } from 'react';
import { effectOf } from '@shared/commands/effect';
import { nameSource, type NameSource } from '@shared/commands/names';
import { hasWildcard } from '@shared/commands/wildcards';
import type { Result } from '@shared/results/result';
import { findColumn } from '@shared/results/table';
import { findPlex } from '../plexes/plexes';
import { queryQuietly } from '../runs/run-command';

const FRESH_MS = 5 * 60_000;
const WAIT_SECONDS = 15;

/** Sorted. Nothing where the names could not be had; a refusal is remembered too, so that it is not provoked again. */
type Names = readonly string[] | undefined;

interface Entry {
  readonly plexId: string;
  readonly askedAt: number;
  readonly answer: Promise<Names>;
  names?: Names;
}

const entries = new Map<string, Entry>();

async function fetchNames(plexId: string, { command, column }: NameSource): Promise<Names> {
  const result = await queryQuietly({ plexId, command, waitSeconds: WAIT_SECONDS }).catch(() => undefined);
  const values = result && findColumn(result.reply.table, column)?.values;
  return values?.filter((name) => name !== '' && !hasWildcard(name)).sort();
}

function entryFor(plexId: string, of: string): Entry | undefined {
  const source = nameSource(of);
  const session = findPlex(plexId)?.session;
  if (!source || session?.state !== 'signed-in') return undefined;
  const key = JSON.stringify([plexId, session.userId, of]);
  const known = entries.get(key);
  if (known && Date.now() - known.askedAt < FRESH_MS) return known;
  const entry: Entry = { plexId, askedAt: Date.now(), answer: fetchNames(plexId, source), names: known?.names };
  void entry.answer.then((names) => (entry.names = names));
  entries.set(key, entry);
  return entry;
}

/** The real names of a kind of resource, such as `TRAN`, on any member. Asks IMS at most once in five minutes. */
export function resourceNames(plexId: string, of: string): Promise<Names> {
  return entryFor(plexId, of)?.answer ?? Promise.resolve(undefined);
}

/** The names already in hand, asking for them if there are none. */
export function namesInHand(plexId: string, of: string): Names {
  return entryFor(plexId, of)?.names;
}

export function useResourceNames(plexId: string, of: string | undefined): Names {
  const [loaded, setLoaded] = useState<{ plexId: string; of: string; names: Names }>();
  useEffect(() => {
    let wanted = true;
    if (of) void resourceNames(plexId, of).then((names) => wanted && setLoaded({ plexId, of, names }));
    return () => void (wanted = false);
  }, [plexId, of]);
  return loaded?.plexId === plexId && loaded.of === of ? loaded.names : undefined;
}

export function forgetNamesAfterChange({ origin, command }: Result): void {
  if (origin.kind !== 'command' || effectOf(command) === 'query') return;
  for (const [key, { plexId }] of entries) if (plexId === origin.plex.id) entries.delete(key);
}
