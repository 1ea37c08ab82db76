import { memo, useMemo } from 'react';
import { layered } from '@shared/results/decorations';
import { describeResult } from '@shared/results/study';
import { ResultView, type ResultViewProps } from '../results/result-view';
import { Button } from '../ui/button';
import { Banner, Spinner } from '../ui/feedback';
import { attempt } from '../ui/notifications';
import { usePartInstance } from '../workbench/part-instance';
import { editCells } from './cell-editor';
import { editDecorations } from './decorations';
import { t } from './messages';
import { applyEdits, discardEdits, editablePlex, usePending, type Pending } from './pending-edits';

/** A result whose settable cells can be edited. Memoised, so that typing a command does not redraw the grid. */
export const EditableResult = memo(function EditableResult({ decorations, ...props }: ResultViewProps) {
  const { result } = props;
  const instance = usePartInstance();
  const pending = usePending((all) => all[instance]);
  const edits = pending && pending.plex.id === editablePlex(result)?.id ? pending.edits : undefined;
  const withEdits = useMemo(
    () =>
      edits
        ? { ...decorations, ...layered([editDecorations(describeResult(result), edits), decorations]) }
        : decorations,
    [result, edits, decorations],
  );
  return (
    <>
      <ResultView {...props} decorations={withEdits} onOpen={(selection) => editCells(instance, selection)} />
      {pending && <PendingBar instance={instance} pending={pending} />}
    </>
  );
});

function PendingBar({
  instance,
  pending: { plex, edits, isApplying },
}: {
  readonly instance: string;
  readonly pending: Pending;
}) {
  const failed = edits.filter(({ failure }) => failure !== undefined);
  const [first] = failed;
  const count = edits.length - failed.length;
  const actions = (
    <>
      <Button isDisabled={isApplying} onPress={() => discardEdits(instance)}>
        {t('discard')}
      </Button>
      <Button variant="primary" hint="Alt+A" onPress={() => attempt(() => applyEdits(instance))}>
        {isApplying && <Spinner />}
        {t('apply')}
      </Button>
    </>
  );
  return (
    <section aria-label={t('pendingEdits')}>
      <Banner tone={first ? 'danger' : 'info'} actions={actions}>
        {first &&
          t('failed', {
            count: failed.length,
            name: first.name,
            member: first.member,
            failure: first.failure ?? '',
          })}{' '}
        {count > 0 && t('pending', { count, plex: plex.name })}
      </Banner>
    </section>
  );
}
