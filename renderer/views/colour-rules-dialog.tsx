import { Plus } from 'lucide-react';
import { useState } from 'react';
import { colours, MOST_CONDITIONS, resolveColumn, type ColourRule } from '@shared/results/view';
import type { TableStore } from '../results/table/table-store';
import { Button } from '../ui/button';
import { FormDialog } from '../ui/dialog';
import { Checkbox, Select } from '../ui/fields';
import { showDialog } from '../ui/overlays';
import { checkConditions, ConditionEditor, newCondition } from './condition-editor';
import { MoveButtons, RemoveButton, replaced } from './list-editing';
import { t } from './messages';

export function editColourRules(store: TableStore) {
  return showDialog((close) => <ColourRulesDialog store={store} onClose={close} />);
}

function ColourRulesDialog({ store, onClose }: { readonly store: TableStore; readonly onClose: () => void }) {
  const [{ table, view }] = useState(store.getState().shown);
  const [rules, setRules] = useState(view.colourRules);
  const likeliest = resolveColumn(table, '@queue') ?? table.columns[0];
  return (
    <FormDialog
      title={t('colourRules')}
      size="large"
      submitLabel={t('apply')}
      onClose={onClose}
      onSubmit={() => {
        checkConditions(
          table,
          rules.map(({ condition }) => condition),
        );
        store.changeView({ colourRules: rules });
      }}
    >
      <p className="muted">
        {t(rules.length === 0 ? 'noRules' : 'firstRuleWins')} {rules.length > 0 && t('notifyHelp')}
      </p>
      {rules.map((rule, at) => {
        const change = (changed: Partial<ColourRule>) => setRules(replaced(rules, at, { ...rule, ...changed }));
        return (
          <ConditionEditor
            key={`${at} of ${rules.length}`}
            label={t('ruleNumber', { number: at + 1 })}
            table={table}
            condition={rule.condition}
            onChange={(condition) => change({ condition })}
          >
            <Select
              label={t('target')}
              labelPlace="beside"
              value={rule.target}
              options={(['row', 'cell'] as const).map((value) => ({ value, label: t(value) }))}
              onChange={(target) => change({ target })}
            />
            <Select
              label={t('colour')}
              labelPlace="hidden"
              className={`colour-select mark-${rule.colour}`}
              value={rule.colour}
              options={colours.map((value) => ({ value, label: t(value) }))}
              onChange={(colour) => change({ colour })}
            />
            <Checkbox isSelected={rule.notify ?? false} onChange={(isOn) => change({ notify: isOn || undefined })}>
              {t('notify')}
            </Checkbox>
            <span className="item-buttons">
              <MoveButtons items={rules} at={at} onChange={setRules} />
              <RemoveButton items={rules} at={at} onChange={setRules} />
            </span>
          </ConditionEditor>
        );
      })}
      <div>
        <Button
          icon={Plus}
          isDisabled={rules.length >= MOST_CONDITIONS}
          onPress={() =>
            likeliest && setRules([...rules, { condition: newCondition(likeliest), colour: 'red', target: 'row' }])
          }
        >
          {t('addRule')}
        </Button>
      </div>
    </FormDialog>
  );
}
