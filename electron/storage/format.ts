import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import { z } from 'zod';
import { pack, unpack } from '@shared/packing';

/** One kind of stored file. Every file is `{ version, data }`. */
export interface Format<T> {
  readonly version: number;
  readonly schema: z.ZodType<T>;
  /** `migrations[n]` turns the data of version n into that of version n + 1. */
  readonly migrations?: Readonly<Record<number, (data: unknown) => unknown>>;
  /** `packed` is gzipped MessagePack, for files that hold tables. The default is JSON. */
  readonly encoding?: 'json' | 'packed';
}

export class NewerFormatError extends Error {}

const envelope = z.object({ version: z.int().min(1), data: z.unknown() });
const LARGEST_UNPACKED_BYTES = 2 ** 31 - 1;

export function extensionOf(format: Pick<Format<unknown>, 'encoding'>): string {
  return format.encoding === 'packed' ? '.pack.gz' : '.json';
}

export async function encodeFile<T>(format: Format<T>, data: T): Promise<Buffer> {
  const content = { version: format.version, data };
  if (format.encoding === 'packed') return promisify(gzip)(pack(content), { level: 1 });
  return Buffer.from(`${JSON.stringify(content)}\n`);
}

export async function decodeFile<T>(format: Format<T>, bytes: Uint8Array): Promise<T> {
  const content: unknown =
    format.encoding === 'packed'
      ? unpack(await promisify(gunzip)(bytes, { maxOutputLength: LARGEST_UNPACKED_BYTES }))
      : JSON.parse(new TextDecoder().decode(bytes));
  const stored = validate(envelope, content);
  if (stored.version > format.version) {
    throw new NewerFormatError(`it has format ${stored.version}, and this Plexdesk reads up to ${format.version}`);
  }
  let data = stored.data;
  for (let version = stored.version; version < format.version; version++) {
    const migrate = format.migrations?.[version];
    if (!migrate) throw new Error(`format ${version} is not one that Plexdesk wrote`);
    data = migrate(data);
  }
  return validate(format.schema, data);
}

function validate<T>(schema: z.ZodType<T>, data: unknown): T {
  const parsed = schema.safeParse(data);
  if (parsed.success) return parsed.data;
  const [first] = parsed.error.issues;
  throw new Error([first?.path.join('.'), first?.message].filter(Boolean).join(': '));
}
