import type { Effect } from './types';

export interface Verb {
  readonly short: string;
  readonly long: string;
  readonly effect: Effect;
  readonly help: string;
  /** Every resource type that IMS 15 is known to take after this verb, in the catalogue or not. */
  readonly resources: readonly string[];
}

const DEFINED = 'TRAN PGM DB RTC TRANDESC PGMDESC DBDESC RTCDESC MSLINK MSPLINK MSNAME IMSCON OTMADESC';

function verb(short: string, long: string, effect: Effect, help: string, resources: string): Verb {
  return { short, long, effect, help, resources: resources.split(' ') };
}

export const verbs: readonly Verb[] = [
  verb(
    'QRY',
    'QUERY',
    'query',
    'Shows resources and their state. Changes nothing.',
    `${DEFINED} AREA IMSPLEX MEMBER STRUCTURE LE OLC OLREORG IMS IMSFUNC LTERM NODE ODBM OTMATI POOL RM TRACE USER USEREXIT USERID`,
  ),
  verb(
    'UPD',
    'UPDATE',
    'change',
    'Starts, stops or redefines resources.',
    `${DEFINED} AREA DATAGRP LE OLREORG IMS IMSFUNC ODBM POOL RM TRACE`,
  ),
  verb('CRE', 'CREATE', 'change', 'Defines new resources in a running IMS.', `${DEFINED} LTERM`),
  verb('DEL', 'DELETE', 'change', 'Removes resource definitions from a running IMS.', `${DEFINED} LE DEFN LTERM`),
  verb('INIT', 'INITIATE', 'change', 'Begins an online change or an online reorganization.', 'OLC OLREORG'),
  verb('TERM', 'TERMINATE', 'change', 'Ends an online change or an online reorganization early.', 'OLC OLREORG'),
  verb('QUE', 'QUEUE', 'change', 'Puts a message on a queue, or discards queued messages.', 'TRAN LTERM'),
  verb('IMP', 'IMPORT', 'change', 'Reads stored definitions into a running IMS.', 'DEFN'),
  verb('EXP', 'EXPORT', 'change', 'Stores the definitions of a running IMS.', 'DEFN'),
  verb('REFR', 'REFRESH', 'change', 'Loads new copies of user exit routines.', 'USEREXIT'),
];

/** Values of `TYPE()` on IMSCON commands that the catalogue does not describe, or not for every verb. */
export const otherConnectTypes: readonly string[] =
  'ALIAS CONVERTER IMSPLEX ISC ISCUSER LINK MSC ODBM RACFUID RMTCICS RMTIMSCON SENDCLNT UOR'.split(' ');

/** /DELETE with one of these is the type-1 command of that name. */
const TYPE_1_DELETE = ['DESC', 'DESCRIPTOR', 'PASSWORD', 'PSWD', 'TERMINAL', 'TER', 'TERM'];

/** The type-2 verb that a command begins with, given its first two words in upper case. */
export function findVerb(word: string, nextWord: string): Verb | undefined {
  // The OLREORG commands are also type-1 commands, with the same keywords and three-letter verbs.
  const found = verbs.find(
    ({ short, long }) =>
      word === short || word === long || (nextWord === 'OLREORG' && short.length > 3 && word === short.slice(0, 3)),
  );
  return found?.short === 'DEL' && TYPE_1_DELETE.includes(nextWord) ? undefined : found;
}
