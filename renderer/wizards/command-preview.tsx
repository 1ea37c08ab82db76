import type { WizardProblem } from '@shared/commands/wizard/choices';
import { routeLabel } from '@shared/route';
import { ColouredCommand } from '../assist/coloured-command';
import { usePlex } from '../plexes/plexes';
import { PlexPicker, TargetPicker } from '../plexes/target-picker';
import type { Target } from '../workbench/context';
import { plannedCommands, type Draft } from './draft';
import { t } from './messages';

interface Props {
  readonly draft: Draft;
  readonly problem?: WizardProblem;
  /** Until Finish has been tried, what is still missing is a hint and not an error. */
  readonly isUrgent: boolean;
  readonly onChange: (target: Target) => void;
}

export function CommandPreview({ draft, problem, isUrgent, onChange }: Props) {
  const planned = plannedCommands(draft);
  return (
    <div className="wizard-preview" data-environment={usePlex(draft.target.plexId)?.environment}>
      {draft.batches ? (
        <div className="row">
          <PlexPicker target={draft.target} onChange={onChange} isDisabled />
          <span className="muted">{t('commandCount', { count: planned.length })}</span>
        </div>
      ) : (
        <TargetPicker target={draft.target} onChange={onChange} />
      )}
      <div className="command-box" role="group" aria-label={t('command')} tabIndex={draft.batches ? 0 : undefined}>
        {planned.map(({ command, route }, index) => (
          <div key={index} className="row">
            <span className="grow">
              <ColouredCommand text={command} />
            </span>
            {draft.batches && <span className="muted small">{routeLabel(route)}</span>}
          </div>
        ))}
      </div>
      <p className={`wizard-problem small ${isUrgent ? `assist-${problem?.severity ?? ''}` : 'muted'}`} role="status">
        {problem?.message} {problem?.remedy}
      </p>
    </div>
  );
}
