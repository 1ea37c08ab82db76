import { ownVerdicts } from '@shared/simulator/own-codes';
import type { MemberType } from '../demo/demo';

/** A return code with its reason, from one member or from OM for the whole command. */
export interface Verdict {
  readonly rc: string;
  readonly rsn: string;
  readonly text: string;
  readonly messageId?: string;
}

function verdict(rc: string, rsn: string, text: string, messageId?: string): Verdict {
  return { rc: rc.padStart(8, '0'), rsn: rsn.padStart(8, '0'), text, messageId };
}

function own(name: keyof typeof ownVerdicts, text: string): Verdict {
  return verdict(ownVerdicts[name].rc, ownVerdicts[name].rsn, text);
}

export const success = verdict('0', '0', '');

export const fromMember = {
  nothingMatched: verdict('4', '1010', 'No resources were found that match the filters'),
  acceptableCodes: verdict('4', '100C', 'The phase completed, but not on every IMS; see the completion codes'),
  someFailed: verdict('C', '3000', 'The command worked for some of the resources; see the completion codes'),
  allFailed: verdict('C', '3004', 'The command worked for none of the resources; see the completion codes'),
  badCombination: (text: string) => verdict('8', '2004', text),
  badFilters: (text: string) => verdict('8', '2040', text),
  wrongPhase: (text: string) => verdict('10', '4110', text),
  modelNotFound: (name: string) => own('modelNotFound', `The model ${name} in LIKE() does not exist`),
  type1Refused: (text: string) => own('type1Refused', text),
};

export const fromOm = {
  timedOut: verdict('02000004', '1000', 'The command timed out before every member had answered'),
  warned: verdict('02000004', '1014', 'At least one member completed the command with a warning', 'CSLN055I'),
  someSucceeded: verdict('0200000C', '3000', 'The command worked on some of the members', 'CSLN023I'),
  noneSucceeded: verdict('0200000C', '3004', 'The command worked on none of the members', 'CSLN024I'),
  onlyData: verdict('0200000C', '3008', 'No member completed all of the command; see the response', 'CSLN054I'),
  unknownVerb: (text: string) => verdict('02000008', '2000', text),
  unknownResource: (text: string) => verdict('02000008', '2004', text),
  unknownKeyword: (text: string) => verdict('02000008', '2028', text),
  strayWord: (text: string) => verdict('02000008', '202C', text),
  missingValue: (text: string) => verdict('02000008', '2034', text),
  missingKeyword: (text: string) => verdict('02000008', '2038', text),
  badValue: (text: string) => verdict('02000008', '203C', text),
  repeatedKeyword: (text: string) => verdict('02000008', '2040', text),
  badSyntax: (text: string) => verdict('02000008', '2044', text),
  wrongMember: (name: string) => verdict('02000010', '4004', `${name} is not registered for this command`),
  inactiveMember: (name: string) =>
    verdict('02000010', '4008', `${name} is not registered with OM: it is not active in the IMSplex`),
  nobodyActive: verdict('02000010', '4008', 'No member that could process the command is active'),
  notModelled: (command: string) => own('notModelled', `The simulator does not model ${command}. Nothing was changed.`),
  notAuthorized: (text: string) => own('notAuthorized', text),
};

/** Thrown by a handler before it has changed anything: the member refuses the whole command. */
export class Rejection extends Error {
  constructor(
    readonly verdict: Verdict,
    /** Type-1 commands say why in a message. */
    readonly lines: readonly string[] = [],
  ) {
    super(verdict.text);
  }
}

export function rejectIf(condition: boolean, refusal: Verdict): void {
  if (condition) throw new Rejection(refusal);
}

const componentBytes: Record<MemberType, string> = { IMS: '00', SCI: '01', OM: '02', RM: '03', IMSCON: '0C' };

/** The first byte of a return code says which kind of member set it. */
export function setBy(type: MemberType, result: Verdict): Verdict {
  return result === success ? result : { ...result, rc: componentBytes[type] + result.rc.slice(2) };
}

export function isFailure({ rc }: Verdict): boolean {
  return !rc.endsWith('00') && !rc.endsWith('04');
}
