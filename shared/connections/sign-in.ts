import { z } from 'zod';

const FIELD_LENGTH = 8;

/** No message quotes the password, since messages are logged. */
export const signInSchema = z.object({
  userId: z
    .string()
    .trim()
    .toUpperCase()
    .regex(/^[A-Z0-9#$@]{1,8}$/, 'A user id is 1 to 8 of A-Z, 0-9, #, $ and @.'),
  password: z
    .string()
    .regex(/\S/, 'Give the password.')
    .max(FIELD_LENGTH, 'The password is too long: IMS Connect takes 8 characters for OM commands, and no phrases.')
    .regex(/^[\x20-\x7e\xa0-\xff]*$/, 'The password holds a character that EBCDIC cannot carry.'),
  /** Opens the key of a client certificate. It never leaves this computer. */
  keyPassphrase: z.string().max(1000).optional(),
});
export type SignIn = z.output<typeof signInSchema>;
