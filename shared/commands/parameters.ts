import { upperCase } from './syntax';

const PARAMETER = /&([A-Za-z][A-Za-z0-9_]*)/g;

/** The `&name` parameters of a saved command, in upper case and in order of first use. */
export function parametersOf(template: string): readonly string[] {
  return [...new Set([...template.matchAll(PARAMETER)].map(([, name = '']) => upperCase(name)))];
}

/** Why a value cannot fill a parameter. Parentheses and `=` would let it add keywords that the saved command lacks. */
export function parameterProblem(value: string): 'empty' | 'punctuation' | undefined {
  if (value.trim() === '') return 'empty';
  return /[()=&;\r\n]/.test(value) ? 'punctuation' : undefined;
}

/** A parameter that has no usable value stays as it is. */
export function fillParameters(template: string, values: Readonly<Record<string, string | undefined>>): string {
  return template.replace(PARAMETER, (whole, name: string) => {
    const value = values[upperCase(name)] ?? '';
    return parameterProblem(value) ? whole : value.trim();
  });
}
