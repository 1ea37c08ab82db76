import { z } from 'zod';

export const memberName = z.string().regex(/^[A-Z0-9#$@]{1,8}$/, 'A member name is 1 to 8 of A-Z, 0-9, #, $ and @.');

export const routeSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('all') }),
  z.object({ kind: z.literal('members'), members: z.array(memberName).min(1).max(255) }),
  z.object({ kind: z.literal('group'), name: z.string().min(1) }),
]);
export type Route = z.infer<typeof routeSchema>;

export const allMembers: Route = { kind: 'all' };
export const ALL_MEMBERS_LABEL = 'All_Members';

/** OM reads an empty list as every member, and so does this. */
export function routeTo(members: readonly string[]): Route {
  return members.length === 0 ? allMembers : { kind: 'members', members: [...members] };
}

export function routeLabel(route: Route): string {
  if (route.kind === 'all') return ALL_MEMBERS_LABEL;
  return route.kind === 'group' ? route.name : route.members.join(', ');
}
