import { irreversibleReasons } from '@shared/commands/rules';
import { commandFrom, valuesIn, withChoice, type WizardProblem } from '@shared/commands/wizard/choices';
import { fieldsOf, keywordsOfStep, type Field, type Step } from '@shared/commands/wizard/steps';
import { Button } from '../ui/button';
import { Banner } from '../ui/feedback';
import { canMerge, goesBeyondRows, isSetByRows, mergeBatches, plannedCommands, valuesNow, type Draft } from './draft';
import { t } from './messages';
import { WizardField } from './wizard-field';

interface PageProps {
  readonly step: Step;
  readonly draft: Draft;
  readonly problems: readonly WizardProblem[];
  readonly onChange: (draft: Draft) => void;
}

export function StepPage({ step, draft, problems, onChange }: PageProps) {
  const keywords = keywordsOfStep(step);
  const merge = canMerge(draft) && <Button onPress={() => onChange(mergeBatches(draft))}>{t('mergeTargets')}</Button>;
  return (
    <>
      <p className="muted small">
        {keywords.length === 0 ? t('nothingChosen') : `${t('sets')} `}
        <code>{keywords.map((name) => `${name}()`).join(' ')}</code>
      </p>
      {step.fields.some(({ id }) => isSetByRows(draft, id)) && (
        <Banner tone="info" actions={merge}>
          {t('exactRows')}
        </Banner>
      )}
      {step.fields
        .filter(({ id }) => !isSetByRows(draft, id))
        .map((field) => (
          <WizardField
            key={field.id}
            field={field}
            draft={draft}
            problem={problems.find(({ fieldId }) => fieldId === field.id)}
            onChange={(text) => onChange({ ...draft, choices: withChoice(draft.spec, draft.choices, field.id, text) })}
          />
        ))}
    </>
  );
}

function inWords(field: Field, values: readonly string[]): string {
  const choices = field.value.kind === 'choice' ? field.value.choices : [];
  return values
    .map((value) => choices.find((choice) => choice.value === value)?.label ?? value)
    .join(field.id === 'SHOW' ? '; ' : ', ');
}

export function SummaryPage({ draft }: { readonly draft: Draft }) {
  const { spec } = draft;
  const planned = plannedCommands(draft);
  const given = fieldsOf(spec)
    .map((field) => ({ field, values: [...new Set(planned.flatMap(({ choices }) => valuesIn(field, choices)))] }))
    .filter(({ values }) => values.length > 0);
  return (
    <>
      <p>{spec.help}</p>
      <dl className="facts">
        {given.map(({ field, values }) => {
          const now = valuesNow(draft, field.id).join(', ');
          return [
            <dt key="label">{field.label}</dt>,
            <dd key="value">
              {now && <span className="muted">{now} → </span>}
              {inWords(field, values)}
            </dd>,
          ];
        })}
      </dl>
      <p className="muted">{spec.effect === 'query' ? t('queryOnly') : t('changes')}</p>
    </>
  );
}

/** What a change does beyond what its names and route suggest. It is in view on every page, since any can finish. */
export function Cautions({ draft }: { readonly draft: Draft }) {
  const { spec } = draft;
  const isRouted = plannedCommands(draft).some(({ route }) => route.kind !== 'all');
  const reach =
    spec.effect === 'change' && isRouted && spec.reach ? [t(spec.reach === 'all' ? 'reachAll' : 'reachMaster')] : [];
  const reasons = irreversibleReasons(spec, commandFrom(spec, draft.choices)).map((why) => t('irreversible', { why }));
  const cautions = [...(goesBeyondRows(draft) ? [t('beyondRows')] : []), ...reach, ...reasons];
  return cautions.length > 0 && <Banner tone="warning">{cautions.join(' ')}</Banner>;
}
