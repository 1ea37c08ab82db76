import { useState } from 'react';
import { identifies, type JoinedColumn } from '@shared/compare/columns';
import type { Comparison } from '@shared/compare/compare';
import type { ColumnChoices } from '@shared/compare/options';
import { Button } from '../ui/button';
import { FormDialog } from '../ui/dialog';
import { Checkbox } from '../ui/fields';
import { showDialog } from '../ui/overlays';
import { toggled } from '../views/list-editing';
import { t } from './messages';

interface Props {
  readonly columns: readonly JoinedColumn[];
  readonly onApply: (choices: ColumnChoices) => void;
  readonly onClose: () => void;
}

export function editColumnChoices({ columns }: Comparison, onApply: Props['onApply']) {
  return showDialog((close) => <ColumnsDialog columns={columns} onApply={onApply} onClose={close} />);
}

function ColumnsDialog({ columns, onApply, onClose }: Props) {
  const idsOf = (test: (column: JoinedColumn) => boolean) => columns.filter(test).map(({ id }) => id);
  const usualKeys = idsOf(({ model }) => identifies(model));
  const usualIgnored = idsOf(({ ignoredByDefault }) => ignoredByDefault);
  const [keys, setKeys] = useState(idsOf(({ use }) => use === 'key'));
  const [ignored, setIgnored] = useState(
    idsOf(({ use, ignoredByDefault }) => use === 'ignored' || (use !== 'compared' && ignoredByDefault)),
  );
  const without = (ids: readonly string[], others: readonly string[]) => ids.filter((id) => !others.includes(id));

  function apply() {
    const areUsual = keys.length === usualKeys.length && without(keys, usualKeys).length === 0;
    onApply({
      keys: areUsual ? undefined : keys,
      ignore: without(ignored, usualIgnored),
      include: without(usualIgnored, ignored),
    });
  }
  function reset() {
    setKeys(usualKeys);
    setIgnored(usualIgnored);
  }

  return (
    <FormDialog
      title={t('columnsTitle')}
      size="medium"
      submitLabel={t('apply')}
      onSubmit={apply}
      onClose={onClose}
      footer={<Button onPress={reset}>{t('defaults')}</Button>}
    >
      <p className="muted">{t('columnsHelp')}</p>
      <div className="compare-scroll">
        <table className="plain-table">
          <thead>
            <tr>
              <th>{t('column')}</th>
              <th>{t('meaning')}</th>
              <th>{t('key')}</th>
              <th>{t('compared')}</th>
            </tr>
          </thead>
          <tbody>
            {columns.map(({ id, model: { label, title }, use }, at) => (
              <tr key={id}>
                <td className="mono">{label}</td>
                <td className="muted">{use === 'lone' ? t('oneSideOnly', { title }) : title}</td>
                <td>
                  <Checkbox
                    aria-label={t('keyLabel', { label })}
                    autoFocus={at === 0}
                    isDisabled={use === 'lone'}
                    isSelected={keys.includes(id)}
                    onChange={(wanted) => setKeys(toggled(keys, id, wanted))}
                  />
                </td>
                <td>
                  <Checkbox
                    aria-label={t('comparedLabel', { label })}
                    isDisabled={use === 'lone' || keys.includes(id)}
                    isSelected={use !== 'lone' && !keys.includes(id) && !ignored.includes(id)}
                    onChange={(wanted) => setIgnored(toggled(ignored, id, !wanted))}
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </FormDialog>
  );
}
