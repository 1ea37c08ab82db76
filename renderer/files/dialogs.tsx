import { useState } from 'react';
import { create } from 'zustand';
import type { ResultSummary } from '@shared/results/result';
import { Button } from '../ui/button';
import { Dialog, FormDialog } from '../ui/dialog';
import { Progress } from '../ui/feedback';
import { TextField } from '../ui/fields';
import { formatBytes } from '../ui/format';
import { OutcomeLabel } from '../ui/labels';
import { showDialog } from '../ui/overlays';
import { RowList } from '../ui/row-list';
import { t } from './messages';

const MOST_TABS = 20;

/** Shows the progress of a large file, and lets the user cancel. */
export function showOpening({ name, size }: File) {
  const useFraction = create(() => 0);
  let cancelled = false;
  let close: () => void = () => undefined;

  function cancel() {
    cancelled = true;
    close();
  }

  function Opening() {
    const fraction = useFraction();
    return (
      <Dialog title={t('opening', { name })} onClose={cancel} footer={<Button onPress={cancel}>{t('cancel')}</Button>}>
        <Progress
          label={fraction < 1 ? t('loading', { size: formatBytes(size) }) : t('reading')}
          fraction={fraction * 0.7}
        />
      </Dialog>
    );
  }

  void showDialog((closeDialog) => {
    close = closeDialog;
    return <Opening />;
  });
  return { advance: (fraction: number) => useFraction.setState(fraction, true), isCancelled: () => cancelled, close };
}

export function ResultSize({ result: { rowCount, lineCount } }: { readonly result: ResultSummary }) {
  const size = rowCount === 0 && lineCount > 0 ? t('lines', { count: lineCount }) : t('rows', { count: rowCount });
  return <span className="muted">{size}</span>;
}

function drawResponse(result: ResultSummary) {
  return (
    <>
      <span className="response-outcome">
        <OutcomeLabel outcome={result.outcome} />
      </span>
      <code className="grow ellipsis" title={result.command}>
        {result.command || t('noCommand')}
      </code>
      <ResultSize result={result} />
    </>
  );
}

interface ChooserProps {
  readonly name: string;
  readonly results: readonly ResultSummary[];
  readonly close: (chosen?: readonly ResultSummary[]) => void;
}

function ResponseChooser({ name, results, close }: ChooserProps) {
  const [selected, setSelected] = useState<ReadonlySet<string>>(new Set(results.slice(0, 1).map(({ id }) => id)));
  const chosen = results.filter(({ id }) => selected.has(id));
  const footer = (
    <>
      <span className="grow muted small">{t('chooseHint', { most: MOST_TABS })}</span>
      <Button onPress={() => close()}>{t('cancel')}</Button>
      {results.length <= MOST_TABS && <Button onPress={() => close(results)}>{t('openAll')}</Button>}
      <Button
        autoFocus
        variant="primary"
        isDisabled={chosen.length === 0 || chosen.length > MOST_TABS}
        onPress={() => close(chosen)}
      >
        {t('openSelected')}
      </Button>
    </>
  );
  return (
    <Dialog title={t('responses', { name, count: results.length })} size="large" onClose={close} footer={footer}>
      <div className="response-list">
        <RowList
          label={t('responseList')}
          items={results}
          selected={selected}
          onSelect={setSelected}
          onOpen={(result) => close([result])}
          textOf={({ command }) => command || t('noCommand')}
        >
          {drawResponse}
        </RowList>
      </div>
    </Dialog>
  );
}

export async function chooseResponses(
  name: string,
  results: readonly ResultSummary[],
): Promise<readonly ResultSummary[]> {
  const chosen = await showDialog<readonly ResultSummary[]>((close) => (
    <ResponseChooser name={name} results={results} close={close} />
  ));
  return chosen ?? [];
}

interface PasteProps {
  readonly onSubmit: (text: string) => Promise<void>;
  readonly onClose: () => void;
}

export function PasteDialog({ onSubmit, onClose }: PasteProps) {
  const [text, setText] = useState('');
  return (
    <FormDialog
      title={t('pasteTitle')}
      size="large"
      submitLabel={t('openButton')}
      canSubmit={text.trim() !== ''}
      onSubmit={() => onSubmit(text)}
      onClose={onClose}
    >
      <TextField
        className="pasted-text"
        label={t('pasteLabel')}
        help={t('pasteHelp')}
        value={text}
        onChange={setText}
        rows={14}
        mono
        autoFocus
      />
    </FormDialog>
  );
}
