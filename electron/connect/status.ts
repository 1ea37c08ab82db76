import { TransportError, type Layer } from '../console/transport';
import { STATUS_BYTES, STATUS_ID } from './wire';

/** The request status message (RSM), which IMS Connect sends in place of a reply. */
export interface Status {
  readonly returnCode: number;
  readonly reason: number;
  readonly racfCode?: number;
}

export const returnCodes = { exit: 4, connect: 8, sci: 24, om: 28, timerClosed: 32, defaultTimer: 36, timer: 40 };
export const reasons = {
  headerLength: 6,
  totalLength: 7,
  contents: 9,
  security: 40,
  noPassword: 53,
  noUserId: 54,
  duplicateClient: 56,
  unknownPlex: 72,
};
export const racfCodes = { 'unknown-user': 0x04, 'wrong-password': 0x08, expired: 0x0c, revoked: 0x1c };

export function encodeStatus({ returnCode, reason, racfCode = 0 }: Status): Buffer {
  const bytes = Buffer.alloc(STATUS_BYTES);
  bytes.writeUInt16BE(STATUS_BYTES);
  bytes[3] = racfCode;
  bytes.set(STATUS_ID, 4);
  bytes.writeUInt32BE(returnCode, 12);
  bytes.writeUInt32BE(reason, 16);
  return bytes;
}

export function decodeStatus(bytes: Buffer): Status {
  return { racfCode: bytes[3], returnCode: bytes.readUInt32BE(12), reason: bytes.readUInt32BE(16) };
}

const racfTexts: Partial<Record<number, string>> = {
  [racfCodes['unknown-user']]: 'RACF does not know this user id.',
  [racfCodes['wrong-password']]: 'The password is wrong. Repeated wrong passwords revoke a user id.',
  [racfCodes.expired]: 'The password has expired. Change it on the host, for example in TSO, then sign in again.',
  [racfCodes.revoked]: 'The user id is revoked. Ask your security administrator to resume it.',
  0x14: 'The user id is not connected to the RACF group set for this IMSplex.',
  0x18: 'An installation exit refused the sign-in.',
  0x20: 'RACF is not active on the host.',
  0x24: 'Access to the RACF group is revoked for this user id.',
  0x30: 'The user id may not sign in from here or at this time.',
  0x34: 'The user id may not use this application.',
};

type Meaning = readonly [reasons: readonly number[], layer: Layer, delivery: TransportError['delivery'], text: string];

/** `not-run` only for the checks that IMS Connect makes before it passes a command on. */
const meanings: readonly Meaning[] = [
  [[40], 'sign-in', 'not-run', 'The host refused the user id or password.'],
  [[51, 52, 53, 54, 55], 'sign-in', 'not-run', 'The host found no user id or no password in the request.'],
  [[78], 'sign-in', 'not-run', 'IMS Connect could not ask RACF to check the password.'],
  [[4], 'ims-connect', 'not-run', 'The command is too long for this IMS Connect.'],
  [[5, 6, 7, 9, 11, 12, 44, 48, 113, 114], 'ims-connect', 'not-run', 'IMS Connect could not read the request.'],
  [[56], 'ims-connect', 'not-run', 'Another client holds the same client id. Send the command again.'],
  [[72], 'om', 'not-run', 'IMS Connect has no active IMSplex of this name. Compare it with TMEMBER on the host.'],
  [[10], 'ims-connect', 'may-have-run', 'The reply is too large for IMS Connect. Ask for fewer resources.'],
  [[70, 71], 'ims-connect', 'may-have-run', 'IMS Connect lacks a component that the request needs.'],
  [[73], 'ims-connect', 'may-have-run', 'IMS Connect is shutting down.'],
  [[74, 76], 'om', 'may-have-run', 'The link from IMS Connect to the IMSplex is stopped or stopping.'],
  [[75, 77], 'om', 'may-have-run', 'IMS Connect lost contact with the IMSplex.'],
  [[80], 'om', 'may-have-run', 'The link from IMS Connect to the IMSplex is inactive: it was stopped, or SCI is down.'],
];

export function statusError({ returnCode, reason, racfCode = 0 }: Status): TransportError {
  const codes = `return code ${returnCode}, reason ${reason}`;
  if (returnCode === returnCodes.sci || returnCode === returnCodes.om) {
    const source = returnCode === returnCodes.sci ? 'SCI' : 'OM';
    const text = `${source} reported an error to IMS Connect (return code ${returnCode}, CSL reason ${hex(reason, 8)}).`;
    return new TransportError(text, 'om', 'may-have-run');
  }
  if ([returnCodes.timerClosed, returnCodes.defaultTimer, returnCodes.timer].includes(returnCode)) {
    const text = `OM did not answer within the wait, and IMS Connect gave up (return code ${returnCode}).`;
    return new TransportError(text, 'om', 'may-have-run');
  }
  const hasReason = returnCode === returnCodes.exit || returnCode === returnCodes.connect;
  const meaning = hasReason ? meanings.find(([known]) => known.includes(reason)) : undefined;
  if (!meaning) return new TransportError(`IMS Connect reported an error (${codes}).`, 'ims-connect', 'may-have-run');
  const [, layer, delivery, text] = meaning;
  if (reason !== reasons.security) return new TransportError(`${text} (IMS Connect ${codes})`, layer, delivery);
  return new TransportError(racfTexts[racfCode] ?? `${text} (RACF code ${hex(racfCode, 2)})`, layer, delivery);
}

const hex = (value: number, digits: number) => value.toString(16).toUpperCase().padStart(digits, '0');
