import { useEffect, useState } from 'react';
import { baselineTypes, pluralOf, queryFor, type BaselineSummary, type BaselineType } from '@shared/baselines/baseline';
import { call, onEvent } from '../host/backend';
import { TargetPicker } from '../plexes/target-picker';
import { prepare } from '../runs/run-command';
import { settings } from '../settings/settings';
import { FormDialog } from '../ui/dialog';
import { Progress } from '../ui/feedback';
import { Checkbox, TextField } from '../ui/fields';
import { formatMoment } from '../ui/format';
import { notify } from '../ui/notifications';
import { showDialog } from '../ui/overlays';
import { toggled } from '../views/list-editing';
import type { Target } from '../workbench/context';
import { t } from './messages';

type Description = Pick<BaselineSummary, 'name' | 'comment'>;

interface FieldsProps {
  readonly value: Description;
  readonly onChange: (value: Description) => void;
}

function DescriptionFields({ value, onChange }: FieldsProps) {
  return (
    <>
      <TextField label={t('name')} value={value.name} onChange={(name) => onChange({ ...value, name })} autoFocus />
      <TextField
        label={t('comment')}
        rows={2}
        value={value.comment}
        onChange={(comment) => onChange({ ...value, comment })}
      />
    </>
  );
}

export function takeBaseline(target: Target) {
  return showDialog((close) => <TakeDialog initial={target} onClose={close} />);
}

function TakeDialog({ initial, onClose }: { readonly initial: Target; readonly onClose: () => void }) {
  const [runId] = useState(() => crypto.randomUUID());
  const [target, setTarget] = useState(initial);
  const [description, setDescription] = useState({ name: '', comment: '' });
  const [ticked, setTicked] = useState<string[]>([...baselineTypes]);
  const [asking, setAsking] = useState<BaselineType>();
  const types = baselineTypes.filter((type) => ticked.includes(type));
  useEffect(() => onEvent('baselines.progress', (event) => event.runId === runId && setAsking(event.type)), [runId]);

  async function take() {
    await prepare({ ...target, command: queryFor('TRAN'), waitSeconds: settings.get().waitSeconds, record: 'none' });
    const taking = call('baselines.take', { ...description, ...target, types, runId });
    const { name, members } = await taking.finally(() => setAsking(undefined));
    notify(t('saved', { name, members: members.join(', ') }));
  }
  function close() {
    void call('baselines.abandon', { runId });
    onClose();
  }

  return (
    <FormDialog
      title={t('takeTitle')}
      size="medium"
      submitLabel={t('save')}
      canSubmit={description.name.trim() !== '' && types.length > 0}
      onSubmit={take}
      onClose={close}
    >
      <DescriptionFields value={description} onChange={setDescription} />
      <TargetPicker target={target} onChange={setTarget} isDisabled={asking !== undefined} />
      <div className="baseline-types" role="group" aria-label={t('types')}>
        {baselineTypes.map((type) => (
          <Checkbox
            key={type}
            isSelected={ticked.includes(type)}
            onChange={(wanted) => setTicked(toggled(ticked, type, wanted))}
          >
            {pluralOf(type).replace(/^./, (letter) => letter.toUpperCase())}
          </Checkbox>
        ))}
      </div>
      {asking && (
        <Progress label={t('asking', { what: pluralOf(asking) })} fraction={types.indexOf(asking) / types.length} />
      )}
    </FormDialog>
  );
}

export function editBaseline(baseline: BaselineSummary) {
  return showDialog((close) => <EditDialog baseline={baseline} onClose={close} />);
}

function EditDialog({ baseline, onClose }: { readonly baseline: BaselineSummary; readonly onClose: () => void }) {
  const { id, name, comment, plex, takenAt, members, contents } = baseline;
  const [description, setDescription] = useState({ name, comment });
  return (
    <FormDialog
      title={t('editTitle')}
      size="medium"
      submitLabel={t('save')}
      canSubmit={description.name.trim() !== ''}
      onSubmit={() => call('baselines.describe', { id, ...description })}
      onClose={onClose}
    >
      <DescriptionFields value={description} onChange={setDescription} />
      <dl className="facts">
        <dt>{t('plex')}</dt>
        <dd>{[plex.name, plex.address].filter(Boolean).join(' · ')}</dd>
        <dt>{t('members')}</dt>
        <dd>{members.join(', ')}</dd>
        <dt>{t('taken')}</dt>
        <dd>{formatMoment(takenAt)}</dd>
        <dt>{t('rows')}</dt>
        <dd>{contents.map(({ type, rowCount }) => `${type} ${rowCount.toLocaleString('en-US')}`).join(' · ')}</dd>
      </dl>
    </FormDialog>
  );
}
