import { z } from 'zod';
import { environments } from '../plex';
import { codePages } from '../text/ebcdic';
import { certificatesIn, LARGEST_CERTIFICATE_FILE_BYTES } from './certificates';

export const MOST_HOSTS = 500;

const PORT_RULE = 'A port is a number from 1 to 65535.';

const upperCase = z.string().trim().toUpperCase();
const filePath = z.string().trim().max(1000, 'A file name has at most 1,000 characters.').default('');

const isHostName = (text: string) => /^\w[\w.-]{0,252}$/.test(text) || z.ipv6().safeParse(text).success;

const tlsSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('none') }),
  z.object({
    kind: z.literal('verified'),
    /** PEM text. Blank trusts the public authorities. */
    ca: z
      .string()
      .max(LARGEST_CERTIFICATE_FILE_BYTES, 'The CA file is too large.')
      .refine((pem) => pem === '' || certificatesIn(pem).length > 0, 'The CA file holds no PEM certificate.')
      .transform((pem) => certificatesIn(pem).join('\n'))
      .default(''),
    /** Only paths are kept, so that no private key is ever copied. */
    certificateFile: filePath,
    keyFile: filePath,
  }),
]);

/** How to reach one IMSplex through IMS Connect. It holds no secret. */
export const hostSchema = z.object({
  name: upperCase.regex(/^[A-Z0-9#$@]{1,5}$/, 'An IMSplex name is 1 to 5 letters or digits, without the CSL prefix.'),
  host: z.string().trim().toLowerCase().refine(isHostName, 'Give a host name or an IP address, without a port.'),
  port: z.int(PORT_RULE).min(1, PORT_RULE).max(65535, PORT_RULE),
  comment: z.string().trim().max(200, 'A comment has at most 200 characters.').default(''),
  environment: z.enum(environments, 'The environment is development, test or production.'),
  readOnly: z.boolean().default(false),
  tls: tlsSchema.prefault({ kind: 'verified' }),
  codePage: z.enum(codePages, 'The code page is "037" or "1047".').default('037'),
  racfGroup: upperCase.regex(/^[A-Z0-9#$@]{0,8}$/, 'A RACF group is up to 8 of A-Z, 0-9, #, $ and @.').default(''),
});
export type Host = z.output<typeof hostSchema>;

export const savedHostSchema = hostSchema.extend({
  id: z.string().min(1),
  /** Offered at the next sign-in. */
  lastUserId: z.string().default(''),
});
export type SavedHost = z.output<typeof savedHostSchema>;

export function addressOf({ host, port }: Pick<Host, 'host' | 'port'>): string {
  return host.includes(':') ? `[${host}]:${port}` : `${host}:${port}`;
}

/** Such as `PLEX1@mvs1.example.com:9999`. No two saved hosts share it. */
export function fullNameOf(host: Host): string {
  return `${host.name}@${addressOf(host)}`;
}

/** Whether a password given for one may go to the other. */
export function sameEndpoint(a: Host, b: Host): boolean {
  const endpoint = (host: Host) => JSON.stringify([fullNameOf(host), host.tls, host.codePage, host.racfGroup]);
  return endpoint(a) === endpoint(b);
}
