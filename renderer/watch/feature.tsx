import { Eye } from 'lucide-react';
import type { Result } from '@shared/results/result';
import { sessionOf } from '../editor/sessions';
import { Banner } from '../ui/feedback';
import { usePartInstance } from '../workbench/part-instance';
import type { Feature } from '../workbench/registry';
import { help } from './help';
import { t } from './messages';
import { DataAge, WatchMenu } from './watch-menu';
import { canWatch, setWatch, useWatches } from './watches';

const DEFAULT_INTERVAL_SECONDS = 10;

function WatchTool({ result }: { readonly result: Result }) {
  const instance = usePartInstance();
  const poll = useWatches((watches) => watches[instance]?.poll);
  return canWatch(result) && <WatchMenu poll={poll} onChoose={(seconds) => setWatch(instance, seconds)} />;
}

function WatchNotice({ result }: { readonly result: Result }) {
  const instance = usePartInstance();
  const watch = useWatches((watches) => watches[instance]);
  if (!watch) return null;
  const age = <DataAge receivedAt={result.finishedAt} poll={watch.poll} />;
  return watch.failure ? (
    <Banner tone="warning">
      {t('failed', { cause: watch.failure })} {age}
    </Banner>
  ) : (
    <p className="result-note">
      {age} {watch.goneCount ? t('gone', { count: watch.goneCount }) : ''}
    </p>
  );
}

export const feature: Feature = {
  help,
  editorTools: [WatchTool],
  resultNotices: [WatchNotice],
  actions: [
    {
      id: 'watch.toggle',
      title: t('start'),
      icon: Eye,
      keys: 'Alt+R',
      placements: [{ menu: 'imsplex', order: 51 }],
      when: ({ part = '' }) => canWatch(sessionOf(part).result),
      checked: ({ part = '' }) => useWatches.getState()[part] !== undefined,
      run: ({ part = '' }) => setWatch(part, useWatches.getState()[part] ? undefined : DEFAULT_INTERVAL_SECONDS),
    },
  ],
};
