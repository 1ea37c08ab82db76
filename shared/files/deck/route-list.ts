import { memberName } from '../../route';

/** `IMS2,IMS3` as members, `*` as none (which is all), and anything else as undefined. */
export function membersIn(list: string): readonly string[] | undefined {
  const names = list
    .trim()
    .toUpperCase()
    .split(/[\s,]+/);
  if (names.length === 1 && names[0] === '*') return [];
  return names.every((name) => memberName.safeParse(name).success) ? names : undefined;
}
