import './compare.css';
import { GitCompareArrows } from 'lucide-react';
import { MOST_SIDES } from '@shared/compare/options';
import type { ResultSummary } from '@shared/results/result';
import type { Context } from '../workbench/context';
import type { Action, Feature } from '../workbench/registry';
import { askWhatToCompare } from './compare-dialog';
import { matchAction } from './match-action';
import { t } from './messages';
import { compareWithNow, comparisonPart, openComparison, ownPlexOf, resultCandidate } from './open-comparison';

/** The one history entry that is selected, or else the result in view. */
function resultIn({ history, result }: Context): ResultSummary | undefined {
  return history ? (history.length === 1 ? history[0] : undefined) : result;
}

function candidateIn(context: Context) {
  const result = resultIn(context);
  return result && resultCandidate(result);
}

const ask = (mode?: 'plexes' | 'members') => (context: Context) =>
  askWhatToCompare({ mode, first: candidateIn(context), plexId: context.target.plexId });

function stepAction(name: 'next' | 'previous', keys: string, by: 1 | -1): Action {
  return {
    id: `compare.${name}`,
    title: t(`${name}Action`),
    keys,
    when: ({ comparison }) => comparison !== undefined,
    run: ({ comparison }) => comparison?.step(by),
  };
}

const actions: readonly Action[] = [
  {
    id: 'compare.open',
    title: t('compareAction'),
    detail: t('compareDetail'),
    icon: GitCompareArrows,
    placements: [
      { menu: 'toolbar', order: 40, title: t('compare') },
      { menu: 'tools', order: 20 },
    ],
    run: ask(),
  },
  { id: 'compare.plexes', title: t('plexesAction'), placements: [{ menu: 'tools', order: 21 }], run: ask('plexes') },
  { id: 'compare.members', title: t('membersAction'), placements: [{ menu: 'tools', order: 22 }], run: ask('members') },
  {
    id: 'compare.now',
    title: t('withNow'),
    detail: t('withNowDetail'),
    placements: [
      { menu: 'tools', order: 23 },
      { menu: 'history', order: 30 },
    ],
    when: (context) => {
      const candidate = candidateIn(context);
      return candidate !== undefined && ownPlexOf(candidate) !== undefined;
    },
    run: (context) => {
      const candidate = candidateIn(context);
      if (candidate) compareWithNow(candidate);
    },
  },
  {
    id: 'compare.entry',
    title: t('withOther'),
    palette: false,
    placements: [{ menu: 'history', order: 31 }],
    when: ({ history }) => history?.length === 1,
    run: ask(),
  },
  {
    id: 'compare.entries',
    title: t('compare'),
    icon: GitCompareArrows,
    palette: false,
    placements: [{ menu: 'history', order: 30 }],
    when: ({ history = [] }) => history.length >= 2 && history.length <= MOST_SIDES,
    run: ({ history = [] }) =>
      openComparison([...history].sort((a, b) => a.startedAt - b.startedAt).map(({ id }) => ({ kind: 'result', id }))),
  },
  stepAction('next', 'F8', 1),
  stepAction('previous', 'Shift+F8', -1),
  matchAction,
];

export const feature: Feature = { parts: [comparisonPart], actions };
