import { useId, useRef } from 'react';
import { comparisons } from '@shared/commands/catalogue/keywords';
import type { Choice } from '@shared/commands/catalogue/types';
import { describeValue } from '@shared/commands/check-values';
import type { WizardProblem } from '@shared/commands/wizard/choices';
import type { Field } from '@shared/commands/wizard/steps';
import { Select, TextField } from '../ui/fields';
import { Boxes } from './boxes';
import { valuesNow, type Draft } from './draft';
import { namesUsedBefore } from './earlier-names';
import { t } from './messages';
import { MatchingNames, NameChips } from './name-suggestions';

interface FieldProps {
  readonly field: Field;
  readonly draft: Draft;
  readonly problem?: WizardProblem;
  readonly onChange: (text: string) => void;
}

/** What leaving the field empty means. */
function emptyMeaning({ field, draft }: FieldProps): string {
  const { spec } = draft;
  const now = valuesNow(draft, field.id);
  const shown = `${now.slice(0, 3).join(', ')}${now.length > 3 ? ', …' : ''}`;
  if (field.parent === 'SET' && spec.verb === 'CRE') return t('fromModel');
  if (field.parent === 'SET' && spec.verb === 'UPD' && field.name !== 'TIMEOUT')
    return now.length > 0 ? t('nowIs', { value: shown }) : t('unchanged');
  if (field.default) return t('defaultIs', { value: field.default });
  return spec.effect === 'query' ? t('any') : t('notGiven');
}

function TextInput(props: FieldProps) {
  const { field, draft, problem, onChange } = props;
  const { value } = field;
  const text = draft.choices[field.id] ?? '';
  const input = useRef<HTMLInputElement>(null);
  function choose(next: string) {
    onChange(next);
    input.current?.focus();
  }
  return (
    <>
      <TextField
        label={field.label}
        labelPlace="hidden"
        mono
        inputRef={input}
        value={text}
        placeholder={field.required ? undefined : emptyMeaning(props)}
        isInvalid={problem?.severity === 'error'}
        onChange={onChange}
      />
      {field.id === 'NAME' && (
        <NameChips label={t('earlier')} names={namesUsedBefore(draft.spec, field)} onChoose={choose} />
      )}
      {value.kind === 'name' && value.of && (
        <MatchingNames plexId={draft.target.plexId} of={value.of} text={text} onChange={choose} />
      )}
    </>
  );
}

function OneChoice({ choices, ...props }: FieldProps & { readonly choices: readonly Choice[] }) {
  const options = choices.map(({ value, help }) => ({ value, label: `${value} – ${help.replace(/\.$/, '')}` }));
  return (
    <Select
      label={props.field.label}
      labelPlace="hidden"
      value={props.draft.choices[props.field.id] ?? ''}
      options={[{ value: '', label: emptyMeaning(props) }, ...options]}
      onChange={props.onChange}
    />
  );
}

function Comparison({ field, draft, onChange }: FieldProps) {
  const [operator = '', ...rest] = (draft.choices[field.id] ?? '').split(',');
  const number = rest.join(',');
  const options = comparisons.map(({ value, help }) => ({ value, label: help.replace(/\.$/, '') }));
  return (
    <div className="row">
      <Select
        label={t('operator', { label: field.label })}
        labelPlace="hidden"
        value={operator}
        options={[{ value: '', label: t('any') }, ...options]}
        onChange={(next) => onChange(next ? `${next},${number || '0'}` : '')}
      />
      <TextField
        label={t('number', { label: field.label })}
        labelPlace="hidden"
        mono
        value={number}
        onChange={(next) => onChange(`${operator || 'GT'},${next}`)}
      />
    </div>
  );
}

export function WizardField(props: FieldProps) {
  const { field, problem } = props;
  const { value } = field;
  const id = useId();
  const boxes = value.kind === 'choice' && (value.many || value.choices.some(({ label }) => label)) ? value : undefined;
  const isWide = boxes ?? (value.kind === 'text' || field.id === 'NAME');
  const range = value.kind === 'number' ? ` ${t('range', { what: describeValue(value) })}` : '';
  return (
    <div
      className={isWide ? 'wizard-field wide' : 'wizard-field'}
      role="group"
      aria-labelledby={id}
      aria-describedby={`${id}-help`}
      data-field={field.id}
    >
      <div className="wizard-field-name">
        <span id={id}>{field.label}</span> <code className="syntax-keyword">{field.name}</code>
      </div>
      <p id={`${id}-help`} className="field-help">
        {field.help + range}
      </p>
      <div className="wizard-field-control">
        {boxes ? (
          <Boxes {...props} choices={boxes.choices} many={boxes.many} />
        ) : value.kind === 'choice' ? (
          <OneChoice {...props} choices={value.choices} />
        ) : value.kind === 'comparison' ? (
          <Comparison {...props} />
        ) : (
          <TextInput {...props} />
        )}
        {problem && (
          <p className={`small assist-${problem.severity}`}>
            {problem.message} {problem.remedy}
          </p>
        )}
      </div>
    </div>
  );
}
