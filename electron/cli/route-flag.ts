import { sameName } from '@shared/groups';
import { ALL_MEMBERS_LABEL, allMembers, memberName, routeTo, type Route } from '@shared/route';
import type { Groups } from '../console/groups';
import { usageError } from './exit-codes';

export async function routeFromFlag(flag: string | undefined, plexId: string, groups: Groups): Promise<Route> {
  if (flag === undefined || flag === '*' || sameName(flag, ALL_MEMBERS_LABEL)) return allMembers;
  const group = await groups.find(plexId, flag);
  if (group) return { kind: 'group', name: group.name };
  // An empty flag, as from an unset shell variable, fails here and does not come to mean every member.
  const members = flag.split(',').map((name) => name.trim().toUpperCase());
  const wrong = members.find((name) => !memberName.safeParse(name).success);
  if (wrong !== undefined) {
    throw usageError(`--route: "${wrong}" is neither a group nor a member name of 1 to 8 characters.`);
  }
  return routeTo([...new Set(members)]);
}
