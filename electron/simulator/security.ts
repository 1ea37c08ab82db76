import { matchesPattern } from '@shared/commands/wildcards';
import { TransportError, type Credentials } from '../console/transport';

export interface DemoUser extends Credentials {
  readonly description: string;
}

interface User extends DemoUser {
  readonly account: 'usable' | 'expired' | 'revoked';
}

export type Access = 'READ' | 'UPDATE';
type SignInFailure = 'unknown-user' | 'wrong-password' | 'expired' | 'revoked';

function user(userId: string, description: string, account: User['account'] = 'usable'): User {
  return { userId, password: userId, description, account };
}

const users = [
  user('OPER1', 'may do everything'),
  user('VIEW1', 'may only query'),
  user('SHIFT1', 'may query, and update transactions'),
  user('EXPIRED1', 'has an expired password', 'expired'),
  user('REVOKED1', 'is revoked', 'revoked'),
];

export const demoUsers: readonly DemoUser[] = users.map(({ userId, password, description }) => ({
  userId,
  password,
  description,
}));

/** Class OPERCMDS, the most specific first. As in RACF, only the first profile that matches counts. */
const profiles: readonly { readonly name: string; readonly permits: Readonly<Record<string, Access>> }[] = [
  { name: 'IMS.*.QRY.*', permits: { OPER1: 'UPDATE', SHIFT1: 'READ', VIEW1: 'READ' } },
  { name: 'IMS.*.DIS.*', permits: { OPER1: 'UPDATE', SHIFT1: 'READ', VIEW1: 'READ' } },
  { name: 'IMS.*.UPD.TRAN', permits: { OPER1: 'UPDATE', SHIFT1: 'UPDATE' } },
  { name: 'IMS.*', permits: { OPER1: 'UPDATE', SHIFT1: 'READ', VIEW1: 'READ' } },
];

/** Why these credentials are refused, or nothing if they are good. */
export function signInFailureOf({ userId, password }: Credentials): SignInFailure | undefined {
  const found = users.find((candidate) => candidate.userId === userId.toUpperCase());
  if (!found) return 'unknown-user';
  if (found.account === 'revoked') return 'revoked';
  if (found.password !== password) return 'wrong-password';
  return found.account === 'expired' ? 'expired' : undefined;
}

export function requireSignIn(credentials: Credentials): void {
  const failure = signInFailureOf(credentials);
  if (!failure) return;
  const userId = credentials.userId.toUpperCase();
  const messages: Record<SignInFailure, string> = {
    'unknown-user': `The user id ${userId} is not defined.`,
    'wrong-password': `The password for ${userId} is wrong.`,
    expired: `The password for ${userId} has expired.`,
    revoked: `The user id ${userId} is revoked.`,
  };
  throw new TransportError(messages[failure], 'sign-in', 'not-run');
}

export function isPermitted(userId: string, resource: string, needed: Access): boolean {
  const granted = profiles.find((profile) => matchesPattern(profile.name, resource))?.permits[userId];
  return granted === 'UPDATE' || granted === needed;
}
