import { join } from 'node:path';
import { z } from 'zod';
import { replaceFile } from '../../storage/replace-file';
import type { Storage } from '../../storage/storage';

const VALID_MS = 10 * 365 * 24 * 60 * 60 * 1000;

const identitySchema = z.object({ cert: z.string(), key: z.string() });
/** A certificate and its private key, as PEM. */
export type Identity = z.infer<typeof identitySchema>;

/** Valid for loopback only, and no authority: trusting it vouches for nothing else. */
export async function loopbackIdentity(): Promise<Identity> {
  const { generate } = await import('selfsigned');
  const { cert, private: key } = await generate([{ name: 'commonName', value: 'Plexdesk simulator' }], {
    keyType: 'ec',
    algorithm: 'sha256',
    notAfterDate: new Date(Date.now() + VALID_MS),
    extensions: [
      { name: 'basicConstraints', cA: false },
      {
        name: 'subjectAltName',
        altNames: [
          { type: 2, value: 'localhost' },
          { type: 7, ip: '127.0.0.1' },
        ],
      },
    ],
  });
  return { cert, key };
}

/** The same at every launch, so that a saved IMSplex keeps trusting it. */
export async function storedIdentity(storage: Storage): Promise<Identity & { readonly certificateFile: string }> {
  const file = storage.file('listener-identity', { version: 1, schema: identitySchema });
  const identity = await file.update((current) => current ?? loopbackIdentity());
  const certificateFile = join(storage.home, 'simulator-certificate.pem');
  await replaceFile(certificateFile, Buffer.from(identity.cert), 0o644);
  return { ...identity, certificateFile };
}
