import { useRef, useState } from 'react';
import * as Aria from 'react-aria-components';
import type { AttributeSpec } from '@shared/commands/catalogue/types';
import { settableAttribute, subjectAt, typedValue } from '@shared/edits/edits';
import { messageOf } from '@shared/errors';
import { describeResult } from '@shared/results/study';
import { cell, findColumn } from '@shared/results/table';
import { Button } from '../ui/button';
import { Select, TextField } from '../ui/fields';
import { showDialog } from '../ui/overlays';
import type { RowSelection } from '../workbench/context';
import { t } from './messages';
import { editablePlex, stageEdits } from './pending-edits';

export function editableAttribute(selection: RowSelection | undefined): AttributeSpec | undefined {
  if (!selection || !editablePlex(selection.result)) return undefined;
  const table = describeResult(selection.result);
  return selection.rows.some((row) => subjectAt(table, row)) ? settableAttribute(table, selection.columnId) : undefined;
}

/** Opens a small editor at the focused cell, for that column of every selected row. */
export function editCells(instance: string, selection: RowSelection | undefined): void {
  const attribute = editableAttribute(selection);
  const part = document.querySelector(`.part[data-instance="${CSS.escape(instance)}"]`);
  if (!selection || !attribute || !part) return;
  // The grid may redraw its cells at any time, so only the place is kept.
  const { left, top, width, height } = (
    part.querySelector('.ag-cell-focus') ??
    part.querySelector('.ag-header') ??
    part
  ).getBoundingClientRect();
  void showDialog((close) => (
    <CellEditor {...{ instance, selection, attribute }} place={{ left, top, width, height }} onClose={() => close()} />
  ));
}

interface Props {
  readonly instance: string;
  readonly selection: RowSelection;
  readonly attribute: AttributeSpec;
  readonly place: Pick<DOMRect, 'left' | 'top' | 'width' | 'height'>;
  readonly onClose: () => void;
}

function CellEditor({ instance, selection, attribute, place, onClose }: Props) {
  const { result, rows, columnId: column = '' } = selection;
  const table = describeResult(result);
  const anchor = useRef<HTMLDivElement>(null);
  const [text, setText] = useState(() => {
    const [first = '', ...others] = new Set(rows.map((row) => cell(findColumn(table, column), row)));
    return others.length === 0 ? first : '';
  });
  const [error, setError] = useState<string>();
  const title = t('editTitle', { column: attribute.label, count: rows.length, ...subjectAt(table, rows[0] ?? 0) });

  function submit() {
    try {
      stageEdits(instance, selection, { kind: 'set', column, value: typedValue(text) });
      onClose();
    } catch (problem) {
      setError(messageOf(problem));
    }
  }

  const field = { label: title, help: attribute.help, value: text, onChange: setText, autoFocus: true };
  return (
    <>
      <div ref={anchor} className="menu-anchor" style={place} />
      <Aria.Popover
        className="popover"
        isOpen
        onOpenChange={onClose}
        triggerRef={anchor}
        placement="bottom start"
        offset={2}
      >
        <Aria.Dialog aria-label={title}>
          <form
            className="cell-editor stack padded"
            onSubmit={(event) => {
              event.preventDefault();
              submit();
            }}
          >
            {attribute.value.kind === 'choice' ? (
              <Select
                {...field}
                options={attribute.value.choices.map(({ value, help }) => ({ value, label: value, help }))}
              />
            ) : (
              <TextField {...field} mono onFocus={(event) => event.target.select()} />
            )}
            {error && (
              <p className="field-error" role="alert">
                {error}
              </p>
            )}
            <div className="row">
              <span className="grow field-help">{t('nothingSentYet')}</span>
              <Button type="submit" variant="primary">
                {t('set')}
              </Button>
            </div>
          </form>
        </Aria.Dialog>
      </Aria.Popover>
    </>
  );
}
