import { emptyTable, type Table } from '../results/table';

export const outcomes = ['ok', 'warning', 'partial', 'failed', 'incomplete', 'unknown'] as const;
export type Outcome = (typeof outcomes)[number];

export interface MemberError {
  readonly member: string;
  readonly rc: string;
  readonly rsn: string;
  /** As received; often blank. */
  readonly text: string;
}

/** Type-1 output. Leading blanks are layout and are kept. */
export interface MemberMessages {
  readonly member: string;
  readonly lines: readonly string[];
}

/** The content of `cmdsecerr`. */
export interface SecurityRefusal {
  readonly exitRc: string;
  readonly exitData: string;
  readonly safRc: string;
  readonly racfRc: string;
  readonly racfRsn: string;
}

/** One `imsout` document. Texts are trimmed, and blank where the document lacks them. */
export interface Reply {
  /** Whether the document reached its end tag. */
  readonly whole: boolean;
  readonly omName: string;
  readonly hostStart: string;
  readonly hostStop: string;
  readonly rc: string;
  readonly rsn: string;
  readonly reasonId: string;
  readonly reasonText: string;
  readonly master: string;
  readonly userId: string;
  readonly verb: string;
  readonly keyword: string;
  readonly input: string;
  readonly errors: readonly MemberError[];
  readonly refusal?: SecurityRefusal;
  readonly messages: readonly MemberMessages[];
  readonly table: Table;
}

export const noReply: Reply = {
  whole: false,
  omName: '',
  hostStart: '',
  hostStop: '',
  rc: '',
  rsn: '',
  reasonId: '',
  reasonText: '',
  master: '',
  userId: '',
  verb: '',
  keyword: '',
  input: '',
  errors: [],
  messages: [],
  table: emptyTable,
};
