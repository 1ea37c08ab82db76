import { Search, SquareTerminal } from 'lucide-react';
import { findResource } from '@shared/commands/catalogue';
import { parseCommand } from '@shared/commands/parse';
import { upperCase } from '@shared/commands/syntax';
import { hasWildcard } from '@shared/commands/wildcards';
import { allMembers } from '@shared/route';
import { openEditor, runInEditor } from '../editor/editor';
import { findPlex } from '../plexes/plexes';
import type { Context } from '../workbench/context';
import type { Action } from '../workbench/registry';
import { t } from './messages';
import { namesInHand } from './resource-names';

const SEARCHED = ['TRAN', 'PGM', 'DB'].flatMap((type) => findResource(type) ?? []);
const MOST_PER_TYPE = 6;

/** Palette entries for a resource's name, or for a whole command. */
export function searchResources(text: string, { target }: Context): readonly Action[] {
  if (/[\s/]/.test(text) && parseCommand(text).kind !== 'invalid') {
    return [
      {
        id: 'assist.edit',
        title: t('openInEditor'),
        detail: text,
        icon: SquareTerminal,
        run: () => openEditor(target, text),
      },
    ];
  }
  const typed = upperCase(text);
  if (!/^[A-Z0-9#$@*%]{2,8}$/.test(typed)) return [];
  const { plexId } = target;
  return SEARCHED.flatMap(({ type, noun, plural }) => {
    const entry = (name: string): Action => ({
      id: `assist.${type}.${name}`,
      title: hasWildcard(name) ? t('showMatching', { plural, name }) : t('show', { noun, name }),
      detail: findPlex(plexId)?.name,
      icon: Search,
      run: () => runInEditor({ plexId, route: allMembers, command: `QRY ${type} NAME(${name}) SHOW(ALL)` }),
    });
    if (hasWildcard(typed)) return entry(typed);
    const names = namesInHand(plexId, type)?.filter((name) => name.startsWith(typed));
    const pattern = !names || names.length > 1 ? [`${typed}*`] : [];
    return [...pattern, ...(names ?? []).slice(0, MOST_PER_TYPE)].map(entry);
  });
}
