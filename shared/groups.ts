import { z } from 'zod';
import { ALL_MEMBERS_LABEL, memberName } from './route';

export const groupSchema = z.object({
  plexId: z.string().min(1),
  name: z
    .string()
    .regex(/^[\p{L}\p{N}][\p{L}\p{N} _-]{0,31}$/u, 'A group name is 1 to 32 letters, digits, blanks, _ and -.')
    .refine((name) => !sameName(name, ALL_MEMBERS_LABEL), `${ALL_MEMBERS_LABEL} already means every member.`),
  members: z.array(memberName).min(1, 'Choose at least one member.').max(255),
  comment: z.string().max(500, 'A comment is at most 500 characters.'),
});
export type Group = z.infer<typeof groupSchema>;

export function sameName(left: string, right: string): boolean {
  return left.toUpperCase() === right.toUpperCase();
}
