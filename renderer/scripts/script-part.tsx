import { useRef } from 'react';
import { parseWait } from '@shared/settings';
import { usePlex } from '../plexes/plexes';
import { TargetPicker } from '../plexes/target-picker';
import { Button } from '../ui/button';
import { Banner, EmptyState } from '../ui/feedback';
import { Checkbox, TextField } from '../ui/fields';
import { attempt } from '../ui/notifications';
import { usePublish } from '../workbench/context';
import { usePartInstance } from '../workbench/part-instance';
import { usePartTitle, type PartProps } from '../workbench/parts';
import { useDrafts } from './drafts';
import { t } from './messages';
import { actionTitle, scriptActions, type ScriptAction } from './script-actions';
import { ScriptEditor } from './script-editor';
import { ScriptOutput } from './script-output';
import { useSession, type ScriptParams } from './sessions';

export function ScriptPart({ params, setParams }: PartProps<ScriptParams>) {
  const instance = usePartInstance();
  const draft = useDrafts((drafts) => drafts[instance]);
  const { activity } = useSession(instance);
  const plex = usePlex(params.target.plexId);
  const clicks = useRef(0);
  const title = draft?.title ?? t('script');
  usePartTitle(draft?.unsaved ? t('unsavedTitle', { title }) : title, plex);
  usePublish('target', params.target);
  if (!draft) return <EmptyState>{t('draftGone')}</EmptyState>;

  const isRunning = activity === 'running' || activity === 'stopping';
  const button = (action: ScriptAction) => (
    <Button
      key={action.id}
      variant={action.id === 'runAll' ? 'primary' : 'quiet'}
      icon={action.icon}
      hint={[actionTitle(action), action.keys].filter(Boolean).join(' · ')}
      isPending={isRunning && action.kind === 'run'}
      onPress={({ pointerType }) => {
        // A quick script is over before the second half of a double click, which must not run it again.
        if (pointerType !== 'mouse' || clicks.current < 2) attempt(() => action.run(instance));
      }}
    >
      {t(action.id)}
    </Button>
  );

  return (
    <div className="script fill" data-activity={activity} data-kept={draft.keeping === 'kept'}>
      <div className="command-bar" data-environment={plex?.environment}>
        <div className="row wrap">
          <TargetPicker target={params.target} isDisabled={isRunning} onChange={(target) => setParams({ target })} />
          <TextField
            label={t('wait')}
            labelPlace="beside"
            className="wait-field"
            value={params.wait}
            isDisabled={isRunning}
            isInvalid={parseWait(params.wait) === undefined}
            onChange={(wait) => setParams({ wait })}
          />
          <Checkbox
            isSelected={params.onError === 'stop'}
            onChange={(stops) => setParams({ onError: stops ? 'stop' : 'continue' })}
          >
            {t('stopOnError')}
          </Checkbox>
        </div>
        <div className="script-buttons" onMouseDownCapture={({ detail }) => (clicks.current = detail)}>
          {scriptActions.filter(({ kind }) => kind !== 'file').map(button)}
          <span className="grow" />
          {scriptActions.filter(({ kind }) => kind === 'file').map(button)}
        </div>
      </div>
      {typeof draft.keeping === 'object' && <Banner tone="danger">{draft.keeping.failure}</Banner>}
      <ScriptEditor />
      <ScriptOutput text={draft.text} target={params.target} />
    </div>
  );
}
