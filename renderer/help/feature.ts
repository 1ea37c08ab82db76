import './help.css';
import { BookOpen, CircleHelp } from 'lucide-react';
import type { Action, Feature } from '../workbench/registry';
import { t } from './messages';
import { helpPart, helpTab, openHelp } from './open-help';
import { searchTopics } from './search';
import { subjectInView } from './subject-in-view';
import { allTopics, CONTENTS } from './topics';

const MOST_IN_PALETTE = 4;

const pageAction = (id: string, title: string, order: number): Action => ({
  id: `help.${id}`,
  title,
  icon: BookOpen,
  placements: [{ menu: 'help', order }],
  run: () => openHelp({ kind: 'topic', id }),
});

export const feature: Feature = {
  parts: [helpPart, helpTab],
  actions: [
    {
      id: 'help.here',
      title: t('helpHere'),
      icon: CircleHelp,
      keys: 'F1',
      placements: [{ menu: 'help', order: 10 }],
      run: (context) => openHelp(subjectInView(context)),
    },
    pageAction(CONTENTS, t('contents'), 11),
    pageAction('keyboard', t('keyboard'), 12),
    pageAction('completion-codes', t('completionCodes'), 20),
    pageAction('return-codes', t('returnCodes'), 21),
  ],
  search: (text) =>
    searchTopics(allTopics(), text)
      .slice(0, MOST_IN_PALETTE)
      .map(({ topic: { id, title }, term, text: detail }) => ({
        id: `help.found.${id}.${term ?? ''}`,
        title: t('inPalette', { title: term ? `${term} · ${title}` : title }),
        detail,
        icon: CircleHelp,
        run: () => openHelp({ kind: 'topic', id, term }),
      })),
};
