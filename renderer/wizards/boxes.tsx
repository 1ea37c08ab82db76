import { useState } from 'react';
import type { Choice } from '@shared/commands/catalogue/types';
import { toggled, valuesIn } from '@shared/commands/wizard/choices';
import type { Field } from '@shared/commands/wizard/steps';
import { Toolbar } from '../ui/button';
import { Checkbox } from '../ui/fields';
import type { Draft } from './draft';
import { t } from './messages';

/** More boxes than this, each with its help, would not fit on a page. */
const MOST_WITH_HELP = 18;
const COMPACT_COLUMNS = 3;

interface Props {
  readonly field: Field;
  readonly draft: Draft;
  readonly choices: readonly Choice[];
  readonly many: boolean;
  readonly onChange: (text: string) => void;
}

interface ListProps extends Pick<Props, 'field' | 'choices'> {
  readonly chosen: readonly string[];
  readonly onToggle: (value: string) => void;
}

/** A line each and one tab stop for all, with the help of one box at a time. */
function CompactBoxes({ field, choices, chosen, onToggle }: ListProps) {
  const [explained, setExplained] = useState<Choice>();
  return (
    <div
      onKeyDownCapture={(event) => {
        if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
        event.preventDefault();
        const boxes = [...event.currentTarget.querySelectorAll('input')];
        const step = event.key === 'ArrowDown' ? COMPACT_COLUMNS : -COMPACT_COLUMNS;
        boxes[boxes.findIndex((box) => box === event.target) + step]?.focus();
      }}
    >
      <Toolbar label={t('valuesOf', { name: field.name })} className="wizard-boxes compact">
        {choices.map((choice) => (
          <div key={choice.value} onFocus={() => setExplained(choice)} onPointerEnter={() => setExplained(choice)}>
            <Checkbox isSelected={chosen.includes(choice.value)} onChange={() => onToggle(choice.value)}>
              <code>{choice.value}</code> <span className="muted small">{choice.label ?? choice.help}</span>
            </Checkbox>
          </div>
        ))}
      </Toolbar>
      <p className="wizard-box-help field-help" aria-live="polite">
        {explained ? `${explained.value}: ${explained.help}` : t('pointAtBox')}
      </p>
    </div>
  );
}

/** Actions get a box each even where only one may be taken, so that they can be read side by side. */
export function Boxes({ field, draft, onChange, choices, many }: Props) {
  const chosen = valuesIn(field, draft.choices);
  const toggle = (value: string) =>
    onChange(many ? toggled(draft.spec, field, draft.choices, value) : chosen.includes(value) ? '' : value);
  if (choices.length > MOST_WITH_HELP)
    return <CompactBoxes field={field} choices={choices} chosen={chosen} onToggle={toggle} />;
  return (
    <div className="wizard-boxes">
      {choices.map(({ value, label, help }) => (
        <Checkbox key={value} isSelected={chosen.includes(value)} help={help} onChange={() => toggle(value)}>
          <code>{value}</code> {label}
        </Checkbox>
      ))}
    </div>
  );
}
