import { signInSchema } from '@shared/connections/sign-in';
import { memberName } from '@shared/route';
import { encodeEbcdic, UnencodableError, type CodePage } from '@shared/text/ebcdic';
import { TransportError, type Credentials, type OmRequest } from '../console/transport';
import { timerByte } from './timer';
import {
  CANCEL_DUPLICATE_CLIENT,
  EXIT_ID,
  FIELD_BYTES,
  irm,
  LARGEST_SEGMENT_BYTES,
  PERSISTENT_SOCKET,
  PREFIX_BYTES,
  segment,
  withTotalLength,
} from './wire';

const IRM_BYTES = 168;
const IRM_LEVEL = 5;
const COMMIT_MODE_1 = 0x20;
const BLANK = 0x40;
const LONGEST_INPUT = LARGEST_SEGMENT_BYTES - PREFIX_BYTES;

interface Header extends Credentials {
  readonly plexName: string;
  readonly group: string;
  readonly clientId: string;
  readonly waitSeconds: number;
  readonly codePage: CodePage;
  readonly application?: string;
  /** `cancel` throws out whoever holds the client id, who may be another operator. */
  readonly onDuplicateClient?: 'refuse' | 'cancel';
}

export const refusedRequest = (message: string) => new TransportError(message, 'request', 'not-run');

export function checkCredentials(credentials: Credentials): void {
  const problem = signInSchema.safeParse(credentials).error?.issues[0];
  if (problem) throw refusedRequest(problem.message);
}

/** OM's input string, `CMD(...) ROUTE(...)`. Refuses whatever could be read as something other than was meant. */
export function encodeInput({ command, members }: Pick<OmRequest, 'command' | 'members'>, page: CodePage): Uint8Array {
  const strange = members.find((member) => !memberName.safeParse(member).success);
  if (strange !== undefined) throw refusedRequest(`The route holds "${strange}", which is not a member name.`);
  const input = members.length === 0 ? `CMD(${command})` : `CMD(${command}) ROUTE(${members.join(',')})`;
  if (input.length > LONGEST_INPUT) {
    throw refusedRequest(`The command and its route have ${input.length} characters; the limit is ${LONGEST_INPUT}.`);
  }
  const control = command.search(/\p{Cc}/u);
  if (control >= 0) {
    throw refusedRequest(`The command holds a tab or another control character at position ${control + 1}.`);
  }
  checkParentheses(command);
  // Whether OM counts parentheses inside quotes is not known, so the text must be safe either way.
  checkParentheses(command.replace(/'[^']*'/g, (quoted) => ' '.repeat(quoted.length)));
  try {
    // On its own first, so that an error counts positions as the operator does.
    encodeEbcdic(command, page);
  } catch (error) {
    throw error instanceof UnencodableError ? refusedRequest(error.message) : error;
  }
  return encodeEbcdic(input, page);
}

function checkParentheses(text: string): void {
  const unpaired = (at: number) =>
    refusedRequest(
      `The parenthesis at position ${at + 1} has no partner, so the command would break out of CMD(...) on its way to OM.`,
    );
  const open: number[] = [];
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '(') open.push(at);
    else if (text[at] === ')' && open.pop() === undefined) throw unpaired(at);
  }
  if (open[0] !== undefined) throw unpaired(open[0]);
}

/** The one shape that IBM documents for exit HWSCSLO1. */
export function encodeRequest(header: Header, input: Uint8Array): Buffer {
  const bytes = Buffer.alloc(PREFIX_BYTES + IRM_BYTES).fill(BLANK, irm.messageType, irm.calloutToken);
  const put = (field: keyof typeof irm, text: string) => {
    if (text.length > FIELD_BYTES) throw refusedRequest(`The ${field} field holds only ${FIELD_BYTES} characters.`);
    bytes.set(encodeEbcdic(text.padEnd(FIELD_BYTES), header.codePage), irm[field]);
  };
  bytes.writeUInt16BE(IRM_BYTES, irm.length);
  bytes[irm.level] = IRM_LEVEL;
  bytes.set(EXIT_ID, irm.exitId);
  bytes[irm.timer] = timerByte(header.waitSeconds);
  bytes[irm.socketType] = PERSISTENT_SOCKET;
  bytes[irm.commitMode] = COMMIT_MODE_1;
  bytes[irm.duplicateClient] = header.onDuplicateClient === 'cancel' ? CANCEL_DUPLICATE_CLIENT : 0;
  put('clientId', header.clientId);
  put('plexName', header.plexName);
  put('userId', header.userId.toUpperCase());
  put('group', header.group);
  put('password', header.password);
  put('application', header.application ?? '');
  const endMarker = segment(new Uint8Array());
  return Buffer.concat(withTotalLength([bytes.subarray(PREFIX_BYTES), segment(input), endMarker]));
}
