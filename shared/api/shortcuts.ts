import { z } from 'zod';
import { LONGEST_COMMAND } from '../commands/outline';
import { returning } from './call';

export const shortcutSchema = z.object({
  id: z.string().min(1).max(100),
  name: z.string().trim().min(1, 'Give it a name.').max(80, 'A name has at most 80 characters.'),
  /** May hold `&name` parameters. */
  command: z.string().trim().min(1, 'Give it a command.').max(LONGEST_COMMAND, 'The command is too long.'),
  comment: z.string().trim().max(500, 'A comment has at most 500 characters.'),
});
export type Shortcut = z.infer<typeof shortcutSchema>;

export const shortcutCalls = {
  'shortcuts.list': returning<Shortcut[]>()(z.undefined()),
  'shortcuts.save': returning()(shortcutSchema),
  'shortcuts.remove': returning()(shortcutSchema.pick({ id: true })),
};

export interface ShortcutEvents {
  'shortcuts.changed': undefined;
}
