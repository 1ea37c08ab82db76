import { decodeEbcdic, type CodePage } from '@shared/text/ebcdic';
import type { Incoming } from '../../connect/incoming';
import { reasons, returnCodes, type Status } from '../../connect/status';
import { timerSeconds } from '../../connect/timer';
import { EXIT_ID, FIELD_BYTES, holdsAt, irm, PERSISTENT_SOCKET, PREFIX_BYTES } from '../../connect/wire';
import type { Credentials } from '../../console/transport';

const SHORTEST_IRM_BYTES = 80;
const SHORTEST_REQUEST_BYTES = SHORTEST_IRM_BYTES + 2 * PREFIX_BYTES;
const LARGEST_REQUEST_BYTES = 128 * 1024;
const INPUT = /^CMD\((.*?)\)((?: +(?:ROUTE|TIMEOUT|OPTION|RQSTTKN2)\([^()]*\))*) *$/s;
const WITH_FORMAT_IDS = /^\((.*)\) +OPTION=AOPOUTPUT$/s;

export interface ReceivedRequest extends Credentials {
  readonly clientId: string;
  readonly plexName: string;
  readonly persistent: boolean;
  readonly timerSeconds?: number;
  readonly command: string;
  readonly members: readonly string[];
  readonly omTimeoutSeconds?: number;
}

/** Ends a request with a status message in place of a reply. */
export class StatusReply extends Error {
  constructor(readonly status: Status) {
    super(`Return code ${status.returnCode}, reason ${status.reason}`);
  }
}

const malformed = (reason: number) => new StatusReply({ returnCode: returnCodes.exit, reason });

export async function readRequest(incoming: Incoming, page: CodePage): Promise<ReceivedRequest> {
  const total = (await incoming.atLeast(PREFIX_BYTES)).readUInt32BE();
  if (total < SHORTEST_REQUEST_BYTES || total > LARGEST_REQUEST_BYTES) throw malformed(reasons.totalLength);
  await incoming.atLeast(total);
  const bytes = incoming.take(total);
  if (!holdsAt(bytes, irm.exitId, EXIT_ID)) throw malformed(reasons.contents);

  const start = PREFIX_BYTES + bytes.readUInt16BE(irm.length);
  if (start < PREFIX_BYTES + SHORTEST_IRM_BYTES || start + PREFIX_BYTES > total) throw malformed(reasons.headerLength);
  const end = start + bytes.readUInt16BE(start);
  if (end + PREFIX_BYTES !== total) throw malformed(reasons.totalLength);

  const field = (name: keyof typeof irm) =>
    decodeEbcdic(bytes.subarray(irm[name], irm[name] + FIELD_BYTES), page).trimEnd();
  return {
    clientId: field('clientId'),
    plexName: field('plexName'),
    userId: field('userId'),
    password: field('password'),
    persistent: bytes[irm.socketType] === PERSISTENT_SOCKET,
    timerSeconds: timerSeconds(bytes.readUInt8(irm.timer)),
    ...readInput(decodeEbcdic(bytes.subarray(start + PREFIX_BYTES, end), page)),
  };
}

function readInput(input: string): Pick<ReceivedRequest, 'command' | 'members' | 'omTimeoutSeconds'> {
  const [, command, options = ''] = INPUT.exec(input) ?? [];
  if (command === undefined) throw malformed(reasons.contents);
  const route = /ROUTE\(([^)]+)\)/.exec(options)?.[1] ?? '*';
  return {
    command: command.replace(WITH_FORMAT_IDS, '$1'),
    members: route === '*' ? [] : route.split(',').map((name) => name.trim()),
    omTimeoutSeconds: Number(/TIMEOUT\((\d{1,6})\)/.exec(options)?.[1]) || undefined,
  };
}
