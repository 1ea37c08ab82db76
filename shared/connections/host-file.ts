import { z } from 'zod';
import { parseExportedJson } from '../files/exported-json';
import { hostSchema, MOST_HOSTS, type Host } from './host';

export const LARGEST_HOST_FILE_BYTES = 10_000_000;

const KIND = 'plexdesk-connections';
const VERSION = 1;

const envelopeSchema = z.object({ kind: z.literal(KIND), version: z.int().min(1), imsplexes: z.unknown() });

/** Holds nothing that belongs to one person: no user id, and no path of a client certificate. */
export function writeHostFile(hosts: readonly Host[]): string {
  const imsplexes = hosts.map((host) => {
    const { tls, ...settings } = hostSchema.parse(host);
    return { ...settings, tls: tls.kind === 'none' ? tls : { kind: tls.kind, ca: tls.ca } };
  });
  return `${JSON.stringify({ kind: KIND, version: VERSION, imsplexes }, undefined, 2)}\n`;
}

/** All of the file or nothing. */
export function readHostFile(bytes: Uint8Array): Host[] {
  const envelope = envelopeSchema.safeParse(parseExportedJson(bytes)).data;
  if (!envelope || !Array.isArray(envelope.imsplexes)) throw new Error('This is not a file of exported IMSplexes.');
  if (envelope.version > VERSION) throw new Error('This file comes from a newer Plexdesk.');
  if (envelope.imsplexes.length > MOST_HOSTS) throw new Error(`At most ${MOST_HOSTS} IMSplexes can be imported.`);
  return envelope.imsplexes.map((entry: unknown, index) => {
    // Strict, because a misspelt readOnly must not come to mean that changes are allowed.
    const { data, error } = hostSchema.strict().safeParse(entry);
    if (data) return data;
    const [issue] = error.issues;
    throw new Error([`IMSplex ${index + 1}`, issue?.path.join('.'), issue?.message].filter(Boolean).join(': '));
  });
}
