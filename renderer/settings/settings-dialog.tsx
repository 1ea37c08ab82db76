import { useState } from 'react';
import { formatWait, LONGEST_WAIT_SECONDS, parseWait, settingsSchema } from '@shared/settings';
import { call } from '../host/backend';
import { FormDialog } from '../ui/dialog';
import { Checkbox, Select, TextField } from '../ui/fields';
import { t } from './messages';
import { settings } from './settings';

const limits = ['resultHistorySize', 'resultHistoryMegabytes', 'commandHistorySize'] as const;
type Limit = (typeof limits)[number];

export const themes = settingsSchema.shape.theme.options;

export function SettingsDialog({ onClose }: { readonly onClose: () => void }) {
  const [draft, setDraft] = useState(settings.get);
  const [wait, setWait] = useState(formatWait(draft.waitSeconds));
  const [typed, setTyped] = useState<Partial<Record<Limit, string>>>({});
  const waitSeconds = parseWait(wait);

  function errorOf(limit: Limit): string | undefined {
    const schema = settingsSchema.shape[limit];
    if (schema.safeParse(draft[limit]).success) return undefined;
    return t('rangeError', { min: schema.minValue ?? 1, max: schema.maxValue ?? 1 });
  }

  return (
    <FormDialog
      title={t('settings')}
      submitLabel={t('save')}
      canSubmit={waitSeconds !== undefined && !limits.some(errorOf)}
      onSubmit={() => call('settings.change', { ...draft, waitSeconds })}
      onClose={onClose}
    >
      <Select
        label={t('theme')}
        value={draft.theme}
        options={themes.map((value) => ({ value, label: t(value) }))}
        onChange={(theme) => setDraft({ ...draft, theme })}
      />
      <h3>{t('results')}</h3>
      <Checkbox
        help={t('automaticallyHelp')}
        isSelected={draft.showResults === 'automatically'}
        onChange={(isOn) => setDraft({ ...draft, showResults: isOn ? 'automatically' : 'on-request' })}
      >
        {t('automatically')}
      </Checkbox>
      <Checkbox
        isSelected={draft.resultPlace === 'window'}
        onChange={(isOn) => setDraft({ ...draft, resultPlace: isOn ? 'window' : 'tab' })}
      >
        {t('separateWindow')}
      </Checkbox>
      <TextField
        label={t('wait')}
        help={t('waitHelp')}
        value={wait}
        onChange={setWait}
        error={waitSeconds === undefined ? t('waitError', { longest: formatWait(LONGEST_WAIT_SECONDS) }) : undefined}
      />
      <h3>{t('history')}</h3>
      {limits.map((limit) => (
        <TextField
          key={limit}
          label={t(limit)}
          help={limit === 'resultHistoryMegabytes' && t('historyHelp')}
          value={typed[limit] ?? String(draft[limit])}
          error={errorOf(limit)}
          onChange={(text) => {
            setTyped({ ...typed, [limit]: text });
            setDraft({ ...draft, [limit]: /^\s*\d+\s*$/.test(text) ? Number(text) : NaN });
          }}
        />
      ))}
    </FormDialog>
  );
}
