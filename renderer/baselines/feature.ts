import './baselines.css';
import { Camera, Download, Folder, GitCompareArrows, Pencil, Plus, Trash2, Upload } from 'lucide-react';
import { homeOf, type BaselineSummary } from '@shared/baselines/baseline';
import { askWhatToCompare } from '../compare/compare-dialog';
import { baselineCandidate, compareWithNow } from '../compare/open-comparison';
import { call } from '../host/backend';
import { pickFiles } from '../host/pick-files';
import { plexes } from '../plexes/plexes';
import { confirm } from '../ui/dialog';
import { formatDate, formatMoment } from '../ui/format';
import { attempt, notifyError } from '../ui/notifications';
import type { Context } from '../workbench/context';
import { contributionsChanged, type Action, type Feature, type NavigatorNode } from '../workbench/registry';
import { baselines, exportBaseline, importBaseline } from './baselines';
import { editBaseline, takeBaseline } from './dialogs';
import { help } from './help';
import { t } from './messages';

const homeIdOf = ({ plex }: BaselineSummary) => homeOf(plex, plexes.get())?.id;

function compareWithOther(baseline: BaselineSummary, { target }: Context) {
  return askWhatToCompare({ mode: 'results', first: baselineCandidate(baseline), plexId: target.plexId });
}

/** Where its IMSplex is not saved here, the user must say what "now" is. */
function compareBaseline(baseline: BaselineSummary, context: Context) {
  if (homeIdOf(baseline)) compareWithNow(baselineCandidate(baseline));
  else void compareWithOther(baseline, context);
}

function baselineNode(baseline: BaselineSummary): NavigatorNode {
  const { id, name, comment, plex, takenAt } = baseline;
  return {
    key: id,
    kind: 'baseline',
    label: name,
    icon: Camera,
    detail: formatDate(takenAt),
    comment: [comment, `${plex.name} ${formatMoment(takenAt)}`].filter(Boolean).join('\n'),
    value: id,
    open: (context) => compareBaseline(baseline, context),
  };
}

/** Under an IMSplex, its own baselines. At the root, those whose IMSplex is not saved here. */
function folders(parent: NavigatorNode | undefined): NavigatorNode[] {
  const own = baselines.get().filter((baseline) => homeIdOf(baseline) === parent?.plex?.id);
  if (!parent && own.length === 0) return [];
  const invitation: NavigatorNode = {
    key: 'take',
    kind: 'notice',
    label: t('take'),
    icon: Plus,
    open: ({ target }) => takeBaseline(target),
  };
  const children = own.length > 0 ? own.map(baselineNode) : [invitation];
  const label = t(parent ? 'folder' : 'otherFolder');
  return [{ key: 'baselines', kind: 'baselines', label, icon: Folder, detail: String(own.length), children }];
}

async function remove({ id, name }: BaselineSummary): Promise<void> {
  const sure = await confirm({
    title: t('removeTitle'),
    text: t('removeText', { name }),
    confirmLabel: t('removeConfirm'),
  });
  if (sure) await call('baselines.remove', { id });
}

async function importFiles(): Promise<void> {
  for (const file of await pickFiles({ accept: '.json', multiple: true }))
    await importBaseline(file).catch(notifyError);
}

const selectedIn = ({ node }: Context) =>
  baselines.get().find(({ id }) => node?.kind === 'baseline' && id === node.value);

const nodeActions = [
  ['compareNow', 10, GitCompareArrows, compareBaseline],
  ['compareOther', 11, undefined, compareWithOther],
  ['edit', 52, Pencil, editBaseline],
  ['export', 53, Download, exportBaseline],
  ['remove', 54, Trash2, remove],
] as const;

const onNodes = (order: number, ...kinds: string[]) => ({
  palette: false as const,
  placements: [{ menu: 'navigator' as const, order }],
  when: ({ node }: Context) => kinds.includes(node?.kind ?? ''),
});

const take: Action = {
  id: 'baselines.take',
  title: t('take'),
  icon: Camera,
  run: ({ target }) => takeBaseline(target),
};
const bringIn: Action = { id: 'baselines.import', title: t('import'), icon: Upload, run: importFiles };

const actions: readonly Action[] = [
  { ...take, detail: t('takeDetail'), placements: [{ menu: 'tools', order: 25 }] },
  { ...take, id: 'baselines.take-here', ...onNodes(35, 'plex', 'baselines') },
  { ...bringIn, placements: [{ menu: 'file', order: 45 }] },
  { ...bringIn, id: 'baselines.import-here', ...onNodes(36, 'baselines') },
  ...nodeActions.map(([name, order, icon, run]): Action => ({
    id: `baselines.${name}`,
    title: t(name),
    icon,
    ...onNodes(order, 'baseline'),
    run: (context) => {
      const baseline = selectedIn(context);
      return baseline && run(baseline, context);
    },
  })),
];

const compareAction = (baseline: BaselineSummary): Action => ({
  id: `baselines.compare.${baseline.id}`,
  title: t('compareNamed', { name: baseline.name }),
  detail: [baseline.plex.name, baseline.comment].filter(Boolean).join(' · '),
  icon: Camera,
  run: (context) => compareBaseline(baseline, context),
});

export const feature: Feature = {
  help,
  actions: () => [...actions, ...baselines.get().map(compareAction)],
  navigator: [
    { under: 'plex', order: 40, nodes: folders },
    { under: 'root', order: 90, nodes: folders },
  ],
  start() {
    baselines.use.subscribe(contributionsChanged);
    // The command line saves baselines too, and cannot tell this window. Reading them must not hold up the first paint.
    addEventListener('focus', () => attempt(baselines.load));
    attempt(baselines.load);
  },
};
