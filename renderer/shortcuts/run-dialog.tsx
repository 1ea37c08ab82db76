import { useRef, useState } from 'react';
import type { Shortcut } from '@shared/api/shortcuts';
import { checkCommand } from '@shared/commands/check';
import { effectOf } from '@shared/commands/effect';
import { fillParameters, parameterProblem, parametersOf } from '@shared/commands/parameters';
import { ColouredCommand } from '../assist/coloured-command';
import { openEditor, runInEditor } from '../editor/editor';
import { TargetPicker } from '../plexes/target-picker';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { Banner } from '../ui/feedback';
import { TextField } from '../ui/fields';
import { runAfterClosing } from '../ui/menu';
import { showDialog } from '../ui/overlays';
import type { Target } from '../workbench/context';
import { t } from './messages';

export function askAndRun(shortcut: Shortcut, target: Target): Promise<undefined> {
  return showDialog((close) => <RunDialog shortcut={shortcut} start={target} onClose={close} />);
}

/** A query that needs nothing runs at once. A change is always shown first, with where it will go. */
export function runShortcut(shortcut: Shortcut, target: Target): Promise<unknown> {
  const { command } = shortcut;
  const isReady = parametersOf(command).length === 0 && effectOf(command) === 'query';
  return isReady ? runInEditor({ ...target, command }) : askAndRun(shortcut, target);
}

interface Props {
  readonly shortcut: Shortcut;
  readonly start: Target;
  readonly onClose: () => void;
}

function RunDialog({ shortcut, start, onClose }: Props) {
  const [target, setTarget] = useState(start);
  const [values, setValues] = useState<Readonly<Record<string, string>>>({});
  const isClosing = useRef(false);
  const parameters = parametersOf(shortcut.command);
  const command = fillParameters(shortcut.command, values);
  const isFilled = parameters.every((name) => !parameterProblem(values[name] ?? ''));
  const isChange = effectOf(command.replaceAll('&', '')) === 'change';
  const [problem] = isFilled ? checkCommand(command) : [];

  function leave(then: () => unknown) {
    if (isClosing.current) return;
    isClosing.current = true;
    onClose();
    runAfterClosing(then);
  }

  const footer = (
    <>
      <div className="row grow">
        <Button onPress={() => leave(() => openEditor(target, command))}>{t('copyToEditor')}</Button>
      </div>
      <Button autoFocus={isChange && parameters.length === 0} onPress={() => onClose()}>
        {t('cancel')}
      </Button>
      <Button type="submit" variant="primary" autoFocus={!isChange && parameters.length === 0} isDisabled={!isFilled}>
        {t('run')}
      </Button>
    </>
  );
  return (
    <Dialog
      title={shortcut.name}
      size="medium"
      footer={footer}
      onClose={onClose}
      onSubmit={() => isFilled && leave(() => runInEditor({ ...target, command }))}
    >
      {shortcut.comment && <p>{shortcut.comment}</p>}
      {parameters.map((name, index) => (
        <TextField
          key={name}
          label={name}
          mono
          autoFocus={index === 0}
          value={values[name] ?? ''}
          error={parameterProblem(values[name] ?? '') === 'punctuation' ? t('punctuation') : undefined}
          onChange={(value) => setValues({ ...values, [name]: value })}
        />
      ))}
      <TargetPicker target={target} onChange={setTarget} />
      <div className="command-box" role="group" aria-label={t('preview')}>
        <ColouredCommand text={command} />
      </div>
      {problem && (
        <Banner tone="warning">
          {problem.message} {problem.remedy}
        </Banner>
      )}
      {isChange && <p className="muted">{t('changes')}</p>}
    </Dialog>
  );
}
