import { useMemo, useRef } from 'react';
import { formatWait, LONGEST_WAIT_SECONDS, parseWait } from '@shared/settings';
import { usePlex } from '../plexes/plexes';
import { TargetPicker } from '../plexes/target-picker';
import { useRuns } from '../runs/run-command';
import { Button } from '../ui/button';
import { TextField } from '../ui/fields';
import { ActionButtons } from '../workbench/action-buttons';
import { usePublish, type Target } from '../workbench/context';
import { usePartInstance } from '../workbench/part-instance';
import { useOpenParts, type PartProps } from '../workbench/parts';
import { features } from '../workbench/registry';
import { CommandInput } from './command-input';
import { EarlierCommands } from './earlier-commands';
import { runInTab } from './editor';
import { t } from './messages';
import { changeSession, sessionOf, useSessions, type EditorParams } from './sessions';

export function CommandBar({ params, setParams, target }: PartProps<EditorParams> & { readonly target: Target }) {
  const instance = usePartInstance();
  const result = useSessions((sessions) => sessions[instance]?.result);
  const waitSeconds = parseWait(params.wait);
  const lastSent = useRef('');
  const draft = useMemo(
    () => ({
      text: () => String(useOpenParts.getState()[instance]?.params.command),
      setText: (command: string) => setParams({ command }),
    }),
    [instance, setParams],
  );
  usePublish('target', target);
  usePublish('draft', draft);

  function run(text: string) {
    const command = text.trim();
    if (command === '') return;
    if (waitSeconds === undefined) {
      changeSession(instance, { failure: t('waitError', { longest: formatWait(LONGEST_WAIT_SECONDS) }) });
      return;
    }
    // A double click or a second Enter must not send the same command twice.
    const sending = JSON.stringify([target, command]);
    const { runId } = sessionOf(instance);
    const running = useRuns.getState().find(({ id }) => id === runId)?.request;
    const inFlight = running
      ? JSON.stringify([{ plexId: running.plexId, route: running.route }, running.command])
      : lastSent.current;
    if (runId && sending === inFlight) return;
    lastSent.current = sending;
    void runInTab(instance, { ...target, command, waitSeconds });
  }

  return (
    <div className="command-bar" data-environment={usePlex(target.plexId)?.environment}>
      <div className="row wrap">
        <TargetPicker target={target} onChange={(next) => setParams({ target: next })} />
        <TextField
          label={t('wait')}
          labelPlace="beside"
          className="wait-field"
          value={params.wait}
          isInvalid={waitSeconds === undefined}
          onChange={(wait) => setParams({ wait })}
        />
        <div className="command-actions">
          <ActionButtons menu="editor" context={{ target, draft, result, part: instance }} />
          {result &&
            features()
              .flatMap(({ editorTools = [] }) => editorTools)
              .map((Tool, index) => <Tool key={index} result={result} />)}
        </div>
      </div>
      <div className="command-line">
        <CommandInput value={params.command} target={target} onChange={draft.setText} onEnter={run} />
        <EarlierCommands onChoose={draft.setText} />
        <Button
          variant="primary"
          hint={t('runHint')}
          isDisabled={params.command.trim() === ''}
          onPress={() => run(params.command)}
        >
          {t('run')}
        </Button>
      </div>
    </div>
  );
}
