import { resultWith } from '../../results/testing/tables';
import { compare } from '../compare';
import { findingsOf } from '../findings';

export const ALL = 'QRY TRAN NAME(*) SHOW(ALL)';
export const TIMED_OUT = { rc: '02000004', rsn: '00001000', text: '' };
export const NOTHING_MATCHED = { rc: '00000004', rsn: '00001010', text: '' };

/** Rows are written `TRAN|MBR|CC|LCLS|LSTT`, unless `headers` says otherwise. */
export function trans(rows, { headers = 'TRAN MBR CC LCLS:number LSTT', ...parts } = {}) {
  return resultWith(headers, rows, { input: ALL, ...parts });
}

export const sidesOf = (...results) => results.map((result, side) => ({ label: 'ABCD'[side], result }));

export const compared = (left, right, options) => compare(sidesOf(left, right), options);

/** The findings, with each key as one text. */
export function found(left, right, options) {
  const { added, removed, unknown, changed } = findingsOf(compared(left, right, options));
  const texts = (keys) => keys.map((key) => key.join(' '));
  const all = {
    added: texts(added),
    removed: texts(removed),
    unknown: texts(unknown),
    changed: changed.map(({ key, column, left, right }) => `${key.join(' ')} ${column} ${left}>${right}`),
  };
  return Object.fromEntries(Object.entries(all).filter(([, list]) => list.length > 0));
}
