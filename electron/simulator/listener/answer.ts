import { effectOf } from '@shared/commands/effect';
import { encodeEbcdic, type CodePage } from '@shared/text/ebcdic';
import { SIMULATOR_TOKEN } from '../../connect/simulator-token';
import { racfCodes, reasons, returnCodes } from '../../connect/status';
import { signInFailureOf } from '../security';
import type { Simulator } from '../simulator';
import { StatusReply, type ReceivedRequest } from './read-request';

const OM_TIMEOUT_SECONDS = 300;

export const rejected = (reason: number, racfCode?: number) =>
  new StatusReply({ returnCode: returnCodes.connect, reason, racfCode });

/** The XML of OM's reply in EBCDIC, or a `StatusReply` thrown. */
export async function answer(
  simulator: Simulator,
  request: ReceivedRequest,
  page: CodePage,
  hungUp: AbortSignal,
): Promise<Uint8Array[]> {
  admit(simulator, request);
  const { command, members, timerSeconds, omTimeoutSeconds: waitSeconds = OM_TIMEOUT_SECONDS } = request;
  const waiting = new AbortController();
  const giveUp = () => waiting.abort();
  const timer = timerSeconds === undefined ? undefined : setTimeout(giveUp, timerSeconds * 1000);
  hungUp.addEventListener('abort', giveUp);
  try {
    const om = simulator.transport(request.plexName);
    const decoder = new TextDecoder();
    const xml: Uint8Array[] = [];
    for await (const chunk of om.send(
      { command, members, waitSeconds, effect: effectOf(command) },
      request,
      waiting.signal,
    )) {
      clearTimeout(timer);
      const text = decoder.decode(chunk, { stream: true }).replace(/[\u0100-\uffff]/g, '?');
      xml.push(encodeEbcdic(xml.length === 0 ? text.replace('<rc>', `${SIMULATOR_TOKEN}<rc>`) : text, page));
    }
    return xml;
  } catch {
    if (!waiting.signal.aborted) throw new StatusReply({ returnCode: returnCodes.om, reason: 0 });
    const returnCode = request.persistent ? returnCodes.timer : returnCodes.timerClosed;
    throw new StatusReply({ returnCode, reason: Math.ceil(timerSeconds ?? 0) });
  } finally {
    clearTimeout(timer);
    hungUp.removeEventListener('abort', giveUp);
  }
}

function admit(simulator: Simulator, request: ReceivedRequest): void {
  if (request.userId === '') throw rejected(reasons.noUserId);
  if (request.password === '') throw rejected(reasons.noPassword);
  const failure = signInFailureOf(request);
  if (failure) throw rejected(reasons.security, racfCodes[failure]);
  if (!simulator.plexes.some(({ name }) => name === request.plexName)) throw rejected(reasons.unknownPlex);
}
