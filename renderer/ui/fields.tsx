import { Check, Minus } from 'lucide-react';
import { useId, type ReactNode, type Ref } from 'react';
import * as Aria from 'react-aria-components';

interface FieldProps {
  readonly label: string;
  /** `hidden` keeps the label for screen readers only. */
  readonly labelPlace?: 'above' | 'beside' | 'hidden';
  readonly help?: ReactNode;
  readonly className?: string;
}

function fieldClass({ labelPlace, className = '' }: Omit<FieldProps, 'label'>): string {
  return `field ${labelPlace === 'beside' || labelPlace === 'hidden' ? 'inline' : ''} ${className}`;
}

interface TextProps extends FieldProps, Omit<Aria.TextFieldProps, 'className' | 'children'> {
  readonly error?: string;
  readonly placeholder?: string;
  /** For IMS names and commands. */
  readonly mono?: boolean;
  readonly rows?: number;
  readonly inputRef?: Ref<HTMLInputElement>;
}

export function TextField(props: TextProps) {
  const { label, labelPlace, help, className, error, placeholder, mono, rows, inputRef, ...rest } = props;
  const input = { className: mono ? 'input mono' : 'input', placeholder, spellCheck: false };
  return (
    <Aria.TextField
      className={fieldClass({ labelPlace, className })}
      aria-label={labelPlace === 'hidden' ? label : undefined}
      isInvalid={Boolean(error)}
      validationBehavior="aria"
      autoComplete="off"
      {...rest}
    >
      {labelPlace !== 'hidden' && <Aria.Label className="field-label">{label}</Aria.Label>}
      {rows ? <Aria.TextArea {...input} rows={rows} /> : <Aria.Input {...input} ref={inputRef} />}
      {help && (
        <Aria.Text slot="description" className="field-help">
          {help}
        </Aria.Text>
      )}
      <Aria.FieldError className="field-error">{error}</Aria.FieldError>
    </Aria.TextField>
  );
}

export interface Option<Value extends string> {
  readonly value: Value;
  readonly label: string;
  readonly help?: string;
}

interface ChoiceProps<Value extends string> extends FieldProps {
  readonly value: Value;
  readonly options: readonly Option<Value>[];
  readonly onChange: (value: Value) => void;
  readonly isDisabled?: boolean;
  readonly autoFocus?: boolean;
}

export function Select<Value extends string>(props: ChoiceProps<Value>) {
  const { label, labelPlace, help, value, options, onChange, isDisabled } = props;
  const id = useId();
  return (
    <div className={fieldClass(props)}>
      {labelPlace !== 'hidden' && (
        <label className="field-label" htmlFor={id}>
          {label}
        </label>
      )}
      <select
        id={id}
        className="input"
        aria-label={labelPlace === 'hidden' ? label : undefined}
        value={value}
        disabled={isDisabled}
        autoFocus={props.autoFocus}
        onChange={(event) => onChange(event.target.value as Value)}
      >
        {/* Without this, a browser would show the first option as if it were chosen. */}
        {!options.some((option) => option.value === value) && <option value={value} disabled />}
        {options.map((option) => (
          <option key={option.value} value={option.value} title={option.help}>
            {option.label}
          </option>
        ))}
      </select>
      {help && <span className="field-help">{help}</span>}
    </div>
  );
}

export function RadioGroup<Value extends string>({ label, options, onChange, ...props }: ChoiceProps<Value>) {
  return (
    <Aria.RadioGroup
      className={fieldClass(props)}
      aria-label={props.labelPlace === 'hidden' ? label : undefined}
      value={props.value}
      isDisabled={props.isDisabled}
      onChange={(value) => onChange(value as Value)}
    >
      {props.labelPlace !== 'hidden' && <Aria.Label className="field-label">{label}</Aria.Label>}
      {options.map((option) => (
        <Aria.RadioField key={option.value} value={option.value}>
          <Aria.RadioButton className="choice">
            <span className="choice-box round" />
            <ChoiceText help={option.help}>{option.label}</ChoiceText>
          </Aria.RadioButton>
        </Aria.RadioField>
      ))}
      {props.help && <span className="field-help">{props.help}</span>}
    </Aria.RadioGroup>
  );
}

interface CheckboxProps extends Omit<Aria.CheckboxFieldProps, 'className' | 'children'> {
  readonly help?: ReactNode;
  readonly children?: ReactNode;
}

export function Checkbox({ help, children, ...rest }: CheckboxProps) {
  return (
    <Aria.CheckboxField {...rest}>
      <Aria.CheckboxButton className="choice">
        {({ isSelected, isIndeterminate }) => (
          <>
            <span className="choice-box">{isIndeterminate ? <Minus /> : isSelected && <Check />}</span>
            {children && <ChoiceText help={help}>{children}</ChoiceText>}
          </>
        )}
      </Aria.CheckboxButton>
    </Aria.CheckboxField>
  );
}

function ChoiceText({ help, children }: Pick<CheckboxProps, 'help' | 'children'>) {
  return (
    <span className="grow">
      <span>{children}</span>
      {help && <span className="field-help">{help}</span>}
    </span>
  );
}
