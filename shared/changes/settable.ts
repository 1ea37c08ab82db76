import type { AttributeSpec, ValueSpec } from '../commands/catalogue/types';
import { describeValue } from '../commands/check-values';

/** No wildcard, separator or parenthesis: nothing that could reach another resource or keyword. */
export const isPlainName = (name: string, maxLength = 8): boolean =>
  name.length <= maxLength && /^[A-Z0-9#$@_]+$/.test(name);

export const withoutLeadingZeros = (value: string): string =>
  /^0\d+$/.test(value) ? value.replace(/^0+(?=\d)/, '') : value;

function accepts(spec: ValueSpec, value: string): boolean {
  if (spec.kind === 'name') return isPlainName(value, spec.maxLength);
  if (spec.kind === 'choice') return spec.choices.some((choice) => choice.value === value);
  if (spec.kind === 'text') return value.length <= spec.maxLength && /^[\w#$@.-]+$/.test(value);
  if (spec.kind !== 'number' || !/^\d{1,15}$/.test(value)) return false;
  const number = Number(value);
  return (number >= spec.min && number <= spec.max) || (spec.also?.includes(number) ?? false);
}

/** Why a value may not go into `SET()`. Stricter than the checker, because values from a reply or a file are untrusted. */
export function valueProblem({ name, value: spec }: AttributeSpec, value: string): string | undefined {
  if (value === '') return `No command sets ${name} back to blank.`;
  return accepts(spec, value) ? undefined : `${name} takes ${describeValue(spec)}.`;
}
