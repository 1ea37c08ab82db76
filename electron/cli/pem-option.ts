import { readFile } from 'node:fs/promises';
import { messageOf } from '@shared/errors';
import { readCertificateFile } from '@shared/connections/certificates';
import { usageError } from './exit-codes';

/** The PEM text of the certificate or key file that an option names. */
export async function readPemOption(option: string, path: string): Promise<string> {
  try {
    return readCertificateFile(await readFile(path));
  } catch (error) {
    throw usageError(`${option} ${path}: ${messageOf(error)}`);
  }
}
