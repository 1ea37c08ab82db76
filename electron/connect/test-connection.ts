import { checkedLayers, type Check, type CheckedLayer } from '@shared/connections/checks';
import type { Host } from '@shared/connections/host';
import { outcomeOf } from '@shared/om/outcome';
import type { Reply } from '@shared/om/reply';
import { TransportError, type Credentials } from '../console/transport';
import { ConnectClient, usualTimes, type ClientOptions } from './client';
import { NoReplyError } from './link';
import { openSocket } from './open-socket';
import { probeRequest, readProbe } from './probe';
import { watchForSimulator } from './simulator-token';

const SILENT_CLOSE_ADVICE = 'Check that this is an IMS Connect port with exit HWSCSLO1, and whether it expects TLS.';

/** Says how far a command would get. Without credentials nothing is sent, so the test ends after TLS. */
export async function testConnection(
  host: Host,
  credentials: Credentials | undefined,
  signal: AbortSignal,
  options: ClientOptions = {},
): Promise<Check[]> {
  const client = new ConnectClient(host, options);
  try {
    if (!credentials) {
      (await openSocket(host, options, usualTimes.connectMs, signal)).destroy();
      return checksUpTo(host, { layer: 'ims-connect', state: 'untested', detail: 'Needs a user id and password.' });
    }
    let who = 'OM';
    const chunks = watchForSimulator(client.send(probeRequest, credentials, signal), (simulated) => {
      if (simulated) who = 'The simulated OM';
    });
    const reply = await readProbe(chunks);
    return checksUpTo(host, { layer: 'om', ...verdictOfOm(reply, `${who} ${reply.omName}`.trim()) });
  } catch (error) {
    if (!(error instanceof TransportError) || error.layer === 'request') throw error;
    const detail = error instanceof NoReplyError ? `${error.message} ${SILENT_CLOSE_ADVICE}` : error.message;
    // IMS Connect may look for the IMSplex before it looks at the password.
    return checksUpTo(host, { layer: error.layer, state: 'failed', detail }, 'sign-in');
  } finally {
    client.close();
  }
}

function verdictOfOm(reply: Reply, who: string): Omit<Check, 'layer'> {
  if (reply.refusal) return { state: 'warning', detail: `${who} answered, but this user may not issue QUERY IMSPLEX.` };
  if (['ok', 'warning'].includes(outcomeOf(reply))) return { state: 'passed', detail: `${who} answered.` };
  const codes = `return code ${reply.rc || 'none'}, reason ${reply.rsn || 'none'}`;
  return { state: 'failed', detail: `${who} answered with ${codes}. ${reply.reasonText}`.trim() };
}

function checksUpTo(host: Host, last: Check, unproven?: CheckedLayer): Check[] {
  return checkedLayers.map((layer, index) => {
    if (layer === last.layer) return last;
    if (layer === unproven || index > checkedLayers.indexOf(last.layer))
      return { layer, state: 'untested', detail: '' };
    if (layer !== 'tls' || host.tls.kind === 'verified') return { layer, state: 'passed', detail: '' };
    return { layer, state: 'warning', detail: 'Off: the password is readable on the network.' };
  });
}
