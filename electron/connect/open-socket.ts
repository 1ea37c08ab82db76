import { readFile, stat } from 'node:fs/promises';
import { connect as connectTcp, isIP, type LookupFunction, type Socket } from 'node:net';
import { connect as connectTls, createSecureContext, type SecureContext } from 'node:tls';
import { addressOf, type Host } from '@shared/connections/host';
import { codeOf, messageOf } from '@shared/errors';
import { TransportError } from '../console/transport';

const KEEP_ALIVE_MS = 30_000;
const LARGEST_KEY_FILE_BYTES = 1_000_000;

type Stage = 'name' | 'tcp' | 'tls';

export interface SocketOptions {
  readonly keyPassphrase?: string;
  readonly lookup?: LookupFunction;
}

/** Connects, and completes the TLS handshake. A failure names its layer; an abort rejects with the signal's reason. */
export async function openSocket(
  host: Host,
  { keyPassphrase, lookup }: SocketOptions,
  timeoutMs: number,
  signal: AbortSignal,
): Promise<Socket> {
  const secureContext = await secureContextOf(host, keyPassphrase);
  signal.throwIfAborted();
  const isName = isIP(host.host) === 0;
  const target = { host: host.host, port: host.port, lookup, autoSelectFamily: true };
  // Verification is asked for by name, so that NODE_TLS_REJECT_UNAUTHORIZED cannot switch it off.
  const socket = secureContext
    ? connectTls({ ...target, secureContext, rejectUnauthorized: true, servername: isName ? host.host : undefined })
    : connectTcp(target);

  let stage: Stage = isName ? 'name' : 'tcp';
  return new Promise((resolve, reject) => {
    const settle = () => {
      clearTimeout(timer);
      signal.removeEventListener('abort', abort);
      socket.off('error', onError).on('error', () => undefined);
    };
    const fail = (error: Error) => {
      settle();
      socket.destroy();
      reject(error);
    };
    const failWith = (text: string) => fail(new TransportError(text, stage, 'not-run'));
    const abort = () => fail(signal.reason as Error);
    const onError = (error: Error) => failWith(explain(stage, host, error));
    const timer = setTimeout(() => failWith(explainSilence(stage, host, timeoutMs / 1000)), timeoutMs);
    signal.addEventListener('abort', abort);
    socket.on('error', onError);
    socket.once('lookup', (error: Error | null) => (stage = error ? 'name' : 'tcp'));
    socket.once('connect', () => (stage = 'tls'));
    socket.once(secureContext ? 'secureConnect' : 'connect', () => {
      settle();
      resolve(socket.setNoDelay().setKeepAlive(true, KEEP_ALIVE_MS));
    });
  });
}

async function secureContextOf({ tls }: Host, passphrase?: string): Promise<SecureContext | undefined> {
  if (tls.kind === 'none') return undefined;
  const { ca, certificateFile, keyFile } = tls;
  try {
    const certificate = certificateFile === '' ? undefined : await readKeyFile(certificateFile);
    const identity = certificate?.includes('-----BEGIN')
      ? { cert: certificate, key: keyFile === '' ? certificate : await readKeyFile(keyFile) }
      : { pfx: certificate };
    return createSecureContext({ ca: ca || undefined, passphrase, ...identity });
  } catch (error) {
    const locked = /decrypt|mac verify|password|interrupted/i.test(messageOf(error));
    const cause = locked ? 'its passphrase is missing or wrong' : messageOf(error);
    throw new TransportError(`The client certificate ${certificateFile} cannot be used: ${cause}.`, 'tls', 'not-run');
  }
}

async function readKeyFile(path: string): Promise<Buffer> {
  const file = await stat(path);
  if (!file.isFile() || file.size > LARGEST_KEY_FILE_BYTES) throw new Error(`${path} is not a certificate or key file`);
  return readFile(path);
}

function explain(stage: Stage, host: Host, error: Error): string {
  const address = addressOf(host);
  const code = codeOf(error) ?? error.message;
  if (stage === 'name')
    return `The name ${host.host} could not be looked up (${code}). Check its spelling and your VPN.`;
  if (stage === 'tcp') {
    return code === 'ECONNREFUSED'
      ? `${address} refused the connection. Check the port, and that IMS Connect is running.`
      : `${address} cannot be reached (${code}). Check your network and any firewall.`;
  }
  if (code === 'ERR_TLS_CERT_ALTNAME_INVALID') {
    return `The certificate of ${address} is for another name. Connect by a name that it holds. ${error.message}`;
  }
  if (/EXPIRED|NOT_YET_VALID/.test(code)) return `The certificate of ${address} has expired or is not yet valid.`;
  if (/SELF_SIGNED|UNABLE_TO_(GET|VERIFY)|UNTRUSTED|SIGNATURE_FAILURE/.test(code)) {
    return `The certificate of ${address} is not trusted (${error.message}). Give the CA certificate that signed it.`;
  }
  return `The TLS handshake with ${address} failed (${code}). The port may not use TLS, or may want a client certificate.`;
}

function explainSilence(stage: Stage, host: Host, seconds: number): string {
  const texts: Record<Stage, string> = {
    name: `Looking up the name ${host.host} took more than ${seconds} s.`,
    tcp: `${addressOf(host)} did not answer within ${seconds} s. Check your network and any firewall.`,
    tls: `${addressOf(host)} did not complete the TLS handshake within ${seconds} s. The port may not use TLS.`,
  };
  return texts[stage];
}
