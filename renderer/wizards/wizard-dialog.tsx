import { CircleAlert, CircleHelp } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { isError } from '@shared/commands/check';
import { valuesOf } from '@shared/commands/command';
import { commandFrom, type WizardProblem } from '@shared/commands/wizard/choices';
import { stepsOf } from '@shared/commands/wizard/steps';
import { openEditor, runInEditor } from '../editor/editor';
import { openHelp } from '../help/open-help';
import { Button, Toolbar } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { runAfterClosing } from '../ui/menu';
import { notify } from '../ui/notifications';
import { CommandPreview } from './command-preview';
import { draftProblems, plannedCommands, type Draft, type Planned } from './draft';
import { rememberNames } from './earlier-names';
import { t } from './messages';
import { Cautions, StepPage, SummaryPage } from './wizard-pages';

/** One after the other, and no further once one has gone wrong. */
async function runAll(planned: readonly Planned[]): Promise<void> {
  for (const [index, { plexId, route, command }] of planned.entries()) {
    const result = await runInEditor({ plexId, route, command });
    if (result?.outcome === 'ok' || result?.outcome === 'warning') continue;
    const count = planned.length - index - 1;
    if (count > 0) notify(t('unsent', { count }), 'warning');
    return;
  }
}

function copyAll(planned: readonly Planned[]): void {
  for (const { plexId, route, command } of planned) openEditor({ plexId, route }, command);
}

interface Place {
  readonly index: number;
  readonly fieldId?: string;
}

/** An update of rows that needs nothing more opens at its summary. */
function firstPlace(draft: Draft): Place {
  const { length } = stepsOf(draft.spec);
  const isReady = draft.rows && draft.spec.verb === 'UPD' && draftProblems(draft).length === 0;
  return { index: isReady && length > 1 ? length : 0 };
}

export function WizardDialog({ start, onClose }: { readonly start: Draft; readonly onClose: () => void }) {
  const [draft, setDraft] = useState(start);
  // A new object each time, so that going to the page in view still moves the focus.
  const [place, setPlace] = useState<Place>(() => firstPlace(start));
  const [triedFinish, setTriedFinish] = useState(false);
  const page = useRef<HTMLDivElement>(null);
  const isClosing = useRef(false);

  const { spec } = draft;
  const steps = stepsOf(spec);
  const titles = steps.length > 1 ? [...steps.map(({ title }) => title), t('summary')] : [];
  const step = steps[place.index];
  const hasNext = place.index < titles.length - 1;
  const problems = draftProblems(draft);
  const shown = problems.filter(({ kind }) => triedFinish || kind !== 'missing-keyword');
  const blocking = problems.find(isError) ?? problems.find(({ kind }) => kind === 'missing-keyword');
  const stepOf = ({ fieldId }: WizardProblem) =>
    steps.findIndex(({ fields }) => fields.some(({ id }) => id === fieldId));

  useEffect(() => {
    const scope = page.current?.querySelector(`[data-field="${place.fieldId ?? ''}"]`) ?? page.current;
    const control = scope?.querySelector<HTMLElement>('input, select');
    page.current?.scrollTo(0, 0);
    (control ?? page.current)?.focus();
    if (control instanceof HTMLInputElement && control.type === 'text') control.select();
  }, [place]);

  function leave(problem: WizardProblem | undefined, then: (planned: readonly Planned[]) => unknown) {
    if (problem) {
      setTriedFinish(true);
      setPlace({ index: stepOf(problem) < 0 ? place.index : stepOf(problem), fieldId: problem.fieldId });
    } else if (!isClosing.current) {
      isClosing.current = true;
      rememberNames(spec, valuesOf(commandFrom(spec, draft.choices), 'NAME').join(','));
      onClose();
      runAfterClosing(() => then(plannedCommands(draft)));
    }
  }

  const finish = () => leave(blocking, runAll);
  const goTo = (index: number) => setPlace({ index });

  /** Enter in a field runs a query. It never sends a change: it leads on to the Finish button. */
  function onEnter() {
    if (spec.effect === 'query') finish();
    else if (hasNext) goTo(place.index + 1);
    else page.current?.closest('form')?.querySelector<HTMLElement>('.wizard-finish')?.focus();
  }

  const footer = (
    <>
      <div className="row grow">
        <Button icon={CircleHelp} hint="F1" onPress={() => openHelp({ kind: 'topic', id: spec.id })}>
          {t('help')}
        </Button>
        <Button
          onPress={() =>
            leave(
              problems.find(({ kind }) => kind === 'syntax'),
              copyAll,
            )
          }
        >
          {t('copyToEditor')}
        </Button>
      </div>
      {titles.length > 0 && (
        <>
          <Button isDisabled={place.index === 0} onPress={() => goTo(place.index - 1)}>
            {t('back')}
          </Button>
          <Button isDisabled={!hasNext} onPress={() => goTo(place.index + 1)}>
            {t('next')}
          </Button>
        </>
      )}
      <Button className="wizard-finish" variant={spec.verb === 'DEL' ? 'danger' : 'primary'} onPress={finish}>
        {t('finish')}
      </Button>
      <Button onPress={() => onClose()}>{t('cancel')}</Button>
    </>
  );

  return (
    <Dialog
      title={spec.title}
      size={titles.length > 0 ? 'large' : 'medium'}
      className={titles.length > 0 ? 'wizard stepped' : 'wizard'}
      onClose={onClose}
      footer={footer}
    >
      <div className="wizard-main" data-help={spec.id}>
        {titles.length > 0 && (
          <Toolbar label={t('steps')} className="wizard-steps">
            {titles.map((title, index) => (
              <Button
                key={title}
                variant="quiet"
                aria-current={index === place.index ? 'step' : undefined}
                onPress={() => goTo(index)}
              >
                <span className="wizard-step-number">{index + 1}</span> <span className="grow">{title}</span>
                {shown.some((problem) => isError(problem) && stepOf(problem) === index) && (
                  <CircleAlert className="assist-error" role="img" aria-hidden={false} aria-label={t('hasProblem')} />
                )}
              </Button>
            ))}
          </Toolbar>
        )}
        <div
          ref={page}
          className="wizard-page focus-ring"
          tabIndex={-1}
          onKeyDownCapture={(event) => {
            if (event.key !== 'Enter' || event.target instanceof HTMLButtonElement) return;
            event.preventDefault();
            if (!event.repeat) onEnter();
          }}
        >
          {titles.length > 0 ? <h3>{titles[place.index]}</h3> : <p>{spec.help}</p>}
          {step ? (
            <StepPage step={step} draft={draft} problems={shown} onChange={setDraft} />
          ) : (
            <SummaryPage draft={draft} />
          )}
        </div>
      </div>
      <Cautions draft={draft} />
      <CommandPreview
        draft={draft}
        problem={blocking ?? problems[0]}
        isUrgent={shown.length > 0}
        onChange={(target) => setDraft({ ...draft, target })}
      />
    </Dialog>
  );
}
