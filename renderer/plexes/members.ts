import { useEffect } from 'react';
import { create } from 'zustand';
import { messageOf } from '@shared/errors';
import type { Result } from '@shared/results/result';
import { rowRecord } from '@shared/results/table';
import { queryQuietly } from '../runs/run-command';
import { failureText } from '../watch/failure-text';
import { t } from './messages';
import { findPlex, plexes, usePlex } from './plexes';

export const MEMBERS_QUERY = 'QRY IMSPLEX SHOW(ALL)';

export interface Member {
  readonly name: string;
  /** IMS, IMSCON, OM, RM, SCI and so on. */
  readonly type: string;
  readonly subtype: string;
  readonly version: string;
  readonly status: string;
  readonly isActive: boolean;
}

type MemberList =
  | { readonly state: 'loading' }
  | { readonly state: 'failed'; readonly text: string }
  | { readonly state: 'loaded'; readonly members: readonly Member[]; readonly loadedAt: number };

export const useMemberLists = create<Readonly<Record<string, MemberList | undefined>>>(() => ({}));

const latestRequest = new Map<string, symbol>();

function listFrom(result: Result): MemberList {
  if (result.outcome === 'ok' || result.outcome === 'warning')
    return { state: 'loaded', members: membersIn(result), loadedAt: Date.now() };
  return { state: 'failed', text: t('membersFailed', { cause: failureText(result) }) };
}

/** The components that a reply to QRY IMSPLEX lists, by name. */
export function membersIn({ reply }: Result): Member[] {
  const rows = Array.from({ length: reply.table.rowCount }, (_, row) => rowRecord(reply.table, row));
  const members = rows.map(
    ({ IMSMBR: name = '', TYP: type = '', STYP: subtype = '', VER: version = '', STT: status = '' }) => ({
      name,
      type,
      subtype,
      version,
      status,
      isActive: status.split(',').includes('ACTIVE'),
    }),
  );
  const distinct = new Map(members.filter(({ name }) => name !== '').map((member) => [member.name, member]));
  return [...distinct.values()].sort((a, b) => a.name.localeCompare(b.name));
}

export async function refreshMembers(plexId: string): Promise<void> {
  if (findPlex(plexId)?.session.state !== 'signed-in') return;
  const request = Symbol();
  latestRequest.set(plexId, request);
  if (useMemberLists.getState()[plexId]?.state !== 'loaded')
    useMemberLists.setState({ [plexId]: { state: 'loading' } });
  const list = await queryQuietly({ plexId, command: MEMBERS_QUERY }).then(listFrom, (error: unknown) => ({
    state: 'failed' as const,
    text: messageOf(error),
  }));
  if (latestRequest.get(plexId) === request) useMemberLists.setState({ [plexId]: list });
}

export function ensureMembers(plexId: string): void {
  if (!useMemberLists.getState()[plexId]) void refreshMembers(plexId);
}

/** Asks for the members at first use. Nothing while signed out. */
export function useMemberList(plexId: string): MemberList | undefined {
  const session = usePlex(plexId)?.session.state;
  useEffect(() => ensureMembers(plexId), [plexId, session]);
  return useMemberLists((lists) => lists[plexId]);
}

/** The members that commands can be routed to: IMS systems, then IMS Connects. */
export function routableMembers(list: MemberList | undefined): readonly Member[] {
  const members = list?.state === 'loaded' ? list.members : [];
  return ['IMS', 'IMSCON'].flatMap((type) => members.filter((member) => member.type === type));
}

export function describeMember({ type, subtype, version }: Member): string {
  return [type, subtype, version.replace(/\.0$/, '')].filter(Boolean).join(' ');
}

export function whyNoMembers(list: MemberList | undefined): string | undefined {
  if (!list) return t('membersSignedOut');
  if (list.state === 'loaded') return undefined;
  return list.state === 'loading' ? t('membersLoading') : list.text;
}

export function forgetMembersAtSignOut(): void {
  plexes.use.subscribe(() => {
    for (const plexId of latestRequest.keys()) {
      if (findPlex(plexId)?.session.state === 'signed-in') continue;
      latestRequest.delete(plexId);
      useMemberLists.setState({ [plexId]: undefined });
    }
  });
}
