import { lookup } from 'node:dns/promises';
import { Option, type Command } from 'commander';
import type { z } from 'zod';
import { hostSchema, type Host } from '@shared/connections/host';
import { signInSchema, type SignIn } from '@shared/connections/sign-in';
import { messageOf } from '@shared/errors';
import { environments, type Environment, type Plex } from '@shared/plex';
import { codePages, type CodePage } from '@shared/text/ebcdic';
import type { Services } from '../console/services';
import { portNumber } from './arguments';
import { usageError } from './exit-codes';
import { say } from './output';
import { readPemOption } from './pem-option';
import { prompt } from './prompt';

export interface TargetFlags {
  readonly plex: string;
  readonly user?: string;
  readonly host?: string;
  readonly port?: number;
  readonly tls: boolean;
  readonly ca?: string;
  readonly cert?: string;
  readonly key?: string;
  readonly codePage?: CodePage;
  readonly racfGroup?: string;
  readonly environment?: Environment;
}

export function addTargetOptions(command: Command): Command {
  return command
    .option('--plex <name>', 'the IMSplex; NAME@HOST:PORT chooses among several of one name', 'PLEX1')
    .option('--user <id>', 'the user id; the password comes from a prompt or PLEXDESK_PASSWORD')
    .option('--host <name>', 'the IMS Connect host of an IMSplex that is not saved')
    .option('--port <number>', 'its port', portNumber)
    .option('--no-tls', 'connect to it without TLS, which leaves the password readable')
    .option('--ca <file>', 'the private CA that signed its certificate')
    .option('--cert <file>', 'a client certificate, as PEM or PKCS #12')
    .option('--key <file>', 'the key of a PEM client certificate')
    .addOption(new Option('--code-page <page>', 'its EBCDIC code page (default: 037)').choices(codePages))
    .option('--racf-group <name>', 'the RACF group to sign in with')
    .addOption(new Option('--environment <kind>', 'what it is used for (default: development)').choices(environments));
}

export const isPlexChosen = (command: Command): boolean => command.getOptionValueSource('plex') === 'cli';

/** The IMSplex that the flags name, with credentials that its first command will try. */
export async function openTarget(flags: TargetFlags, { connections }: Services): Promise<Plex> {
  const saved = await connections.hosts.list();
  const unsaved = await unsavedHost(flags, saved);
  const plex = unsaved
    ? connections.addUnsaved(unsaved)
    : await connections.named(flags.plex).catch((error: unknown) => Promise.reject(usageError(messageOf(error))));
  if (plex.session.state === 'signed-in' && flags.user === undefined) return plex;

  const host = unsaved ?? saved.find(({ id }) => id === plex.id);
  if (host?.tls.kind === 'none') say('plexdesk: Without TLS, the password is readable on the network.');
  await connections.signInUntried(plex.id, await askSignIn(plex, flags.user));
  return connections.find(plex.id);
}

async function unsavedHost(flags: TargetFlags, saved: readonly Host[]): Promise<Host | undefined> {
  const { plex: name, host, port, ca, cert, key, codePage, racfGroup, environment } = flags;
  const hasCertificates = [ca, cert, key].some((flag) => flag !== undefined);
  if (host === undefined) {
    // Ignoring them would send the commands to another IMSplex than the one that was meant.
    if (hasCertificates || !flags.tls || [port, codePage, racfGroup, environment].some((flag) => flag !== undefined)) {
      throw usageError('Options that describe a host, such as --port, --no-tls and --ca, need --host.');
    }
    return undefined;
  }
  if (port === undefined) throw usageError('--host needs --port: IMS Connect has no standard port.');
  if (!flags.tls && hasCertificates) throw usageError('--no-tls cannot go with --ca, --cert or --key.');
  if (key !== undefined && cert === undefined) throw usageError('--key needs --cert.');
  const tls = flags.tls
    ? {
        kind: 'verified',
        ca: ca === undefined ? '' : await readPemOption('--ca', ca),
        certificateFile: cert,
        keyFile: key,
      }
    : { kind: 'none' };
  const given = checked(hostSchema, {
    name,
    host,
    port,
    tls,
    codePage,
    racfGroup,
    environment: environment ?? 'development',
  });
  // Spelling out the address of a saved IMSplex is no way round its guards.
  const twins = await twinsOf(given, saved);
  const meant = [environment, ...twins.map((twin) => twin.environment)];
  return {
    ...given,
    readOnly: twins.some(({ readOnly }) => readOnly),
    environment: meant.includes('production') ? 'production' : (twins[0] ?? given).environment,
  };
}

/** The saved IMSplexes of this name and port on the same computer, by whatever name or address that goes. */
async function twinsOf(given: Host, saved: readonly Host[]): Promise<Host[]> {
  const addressesOf = async ({ host }: Host) =>
    (await lookup(host, { all: true }).catch(() => [])).map(({ address }) => address);
  const twins: Host[] = [];
  for (const other of saved.filter(({ name, port }) => name === given.name && port === given.port)) {
    const [own, others] = other.host === given.host ? [] : await Promise.all([addressesOf(given), addressesOf(other)]);
    if (!own || own.some((address) => others?.includes(address))) twins.push(other);
  }
  return twins;
}

async function askSignIn({ name }: Plex, user: string | undefined): Promise<SignIn> {
  const { PLEXDESK_PASSWORD: given, PLEXDESK_KEY_PASSPHRASE: keyPassphrase } = process.env;
  const userId = user ?? (await ask(`User id for ${name}:`, 'shown', `${name} needs a user id. Give it with --user.`));
  const secret =
    given ?? (await ask('Password:', 'hidden', 'There is no terminal to ask for the password. Set PLEXDESK_PASSWORD.'));
  return checked(signInSchema, { userId, password: secret, keyPassphrase });
}

async function ask(message: string, typing: 'shown' | 'hidden', withoutTerminal: string): Promise<string> {
  if (!process.stdin.isTTY) throw usageError(withoutTerminal);
  const answer = await prompt(message, typing);
  if (answer === undefined) throw usageError('Nothing was sent.');
  return answer;
}

function checked<T>(schema: z.ZodType<T>, value: unknown): T {
  const parsed = schema.safeParse(value);
  if (!parsed.success) throw usageError(parsed.error.issues[0]?.message ?? parsed.error.message);
  return parsed.data;
}
