import { ownCompletions, ownVerdicts } from '../simulator/own-codes';
import { completionCodeList } from './completion-code-list';
import { normalCode } from './return-code';
import { returnCodeList } from './return-code-list';

export interface Explanation {
  readonly meaning: string;
  /** Whether IBM's documentation or a real reply bears the meaning out. Say so wherever it does not. */
  readonly confirmed: boolean;
}

export interface ReturnCode extends Explanation {
  readonly rc: string;
  /** Blank where the meaning holds for any reason. */
  readonly rsn: string;
}

export interface CompletionCode extends Explanation {
  readonly cc: string;
  /** The keyword of the commands that give it, such as `OLC`; blank if it is general. */
  readonly resource: string;
}

/** Unconfirmed, since a real IMS may mean something else by the same code. */
const ofSimulator = (meaning: string) => ({ meaning: `From a simulated IMSplex only: ${meaning}`, confirmed: false });

export const returnCodes: readonly ReturnCode[] = [
  ...returnCodeList.map(([rc, rsn, confirmed, meaning]) => ({ rc, rsn, confirmed, meaning })),
  ...Object.values(ownVerdicts).map(({ rc, rsn, meaning }) => ({ rc, rsn, ...ofSimulator(meaning) })),
];

export const completionCodes: readonly CompletionCode[] = [
  ...Object.entries(completionCodeList).flatMap(([key, list]) =>
    list.map(([cc, confirmed, meaning]) => ({ cc, resource: key === 'any' ? '' : key, confirmed, meaning })),
  ),
  ...Object.values(ownCompletions).map(({ code, meaning }) => ({ cc: code, resource: '', ...ofSimulator(meaning) })),
];

const components = new Map([
  ['00', 'IMS'],
  ['01', 'SCI'],
  ['02', 'OM'],
  ['03', 'RM'],
  ['04', 'ODBM'],
  ['08', 'The SPOC program'],
  ['0C', 'IMS Connect'],
]);

const classes = new Map([
  ['000000', 'success'],
  ['000004', 'a warning'],
  ['000008', 'an error in the input'],
  ['00000C', 'that some or all of the work failed'],
  ['000010', 'a problem in the environment'],
  ['000014', 'a system error'],
]);

export interface ReturnCodeExplanation extends Explanation {
  /** False when the meaning is only what the component and class bytes of the return code say. */
  readonly known: boolean;
}

export function explainReturnCode(returnCode: string, reasonCode: string): ReturnCodeExplanation {
  const rc = normalCode(returnCode);
  const candidates = returnCodes.filter((entry) => entry.rc === rc);
  const entry =
    candidates.find(({ rsn }) => rsn === normalCode(reasonCode)) ?? candidates.find(({ rsn }) => rsn === '');
  if (entry) return { meaning: entry.meaning, confirmed: entry.confirmed, known: true };

  const component = components.get(rc.slice(0, 2));
  const kind = classes.get(rc.slice(2));
  const said = component ? `${component} ${kind ? `reported ${kind}` : 'set this code'}. ` : '';
  const meaning = returnCode === '' ? 'There is no return code.' : `${said}Plexdesk knows no more about this code.`;
  return { meaning, confirmed: false, known: false };
}

/** `resource` is the reply's keyword. Undefined for a code that Plexdesk does not know: show it as received. */
export function explainCompletionCode(code: string, resource = ''): CompletionCode | undefined {
  const cc = code
    .trim()
    .toUpperCase()
    .replace(/^0+(?=.)/, '');
  const candidates = completionCodes.filter((entry) => entry.cc === cc);
  return candidates.find((entry) => entry.resource === resource) ?? candidates.find((entry) => entry.resource === '');
}
