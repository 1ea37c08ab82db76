import { decodeText } from '../text/decode';

export const LARGEST_CERTIFICATE_FILE_BYTES = 500_000;

const CERTIFICATE = /-----BEGIN CERTIFICATE-----[A-Za-z0-9+/=\s]+-----END CERTIFICATE-----/g;

/** Leaves out everything else, such as a private key kept in the same file. */
export function certificatesIn(pem: string): string[] {
  return pem.match(CERTIFICATE) ?? [];
}

/** PEM text, from the forms in which certificates leave a host: DER, or PEM in any encoding and padded to 80 columns. */
export function readCertificateFile(bytes: Uint8Array): string {
  if (bytes.length > LARGEST_CERTIFICATE_FILE_BYTES) throw new Error('The file is too large to be a certificate.');
  if (isDerCertificate(bytes)) {
    const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
    return `-----BEGIN CERTIFICATE-----\n${base64.replace(/.{1,64}/g, '$&\n')}-----END CERTIFICATE-----`;
  }
  const lines = decodeText(bytes).split('\n');
  const pem = lines
    .map((line) => line.trim())
    .filter(Boolean)
    .join('\n');
  if (!pem.includes('-----BEGIN ')) throw new Error('The file holds no certificate in PEM or DER form.');
  return pem;
}

/** A sequence within a sequence, which a PKCS #12 or PKCS #7 file is not. */
const isDerCertificate = (bytes: Uint8Array) => bytes[0] === 0x30 && bytes[1] === 0x82 && bytes[4] === 0x30;
