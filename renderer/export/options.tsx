import { useState, type ReactNode } from 'react';
import { z } from 'zod';
import { defaultPageSetup, type PageSetup } from '@shared/results/export/html';
import { definePreference, type Preference } from '../host/preferences';
import { FormDialog } from '../ui/dialog';
import { RadioGroup, Select } from '../ui/fields';
import { showDialog } from '../ui/overlays';
import { t } from './messages';

const delimiterNames = z.enum(['comma', 'semicolon', 'tab', 'bar']);
const paperNames = z.enum(['A4', 'A3', 'Letter', 'Legal']);
const orientations = z.enum(['portrait', 'landscape']);
const margins = [6, 12, 20, 25];
const fontSizes = [6, 7, 8, 9, 10, 12];

const delimiter = definePreference('csv-delimiter', delimiterNames, 'comma');
const pageSetup = definePreference<PageSetup>(
  'page-setup',
  z.object({
    paper: paperNames,
    orientation: orientations,
    marginMillimetres: z.literal(margins),
    fontPoints: z.literal(fontSizes),
  }),
  defaultPageSetup,
);

interface Question<T> {
  readonly title: string;
  readonly submitLabel: string;
  readonly preference: Preference<T>;
  readonly fields: (value: T, onChange: (value: T) => void) => ReactNode;
}

/** Starts from the last answer, and remembers this one. */
function ask<T>(question: Question<T>): Promise<T | undefined> {
  return showDialog<T>((close) => <OptionsDialog {...question} close={close} />);
}

function OptionsDialog<T>({
  preference,
  fields,
  close,
  ...rest
}: Question<T> & { readonly close: (value?: T) => void }) {
  const [value, setValue] = useState(preference.get());
  const submit = () => {
    preference.set(value);
    close(value);
  };
  return (
    <FormDialog {...rest} onClose={() => close()} onSubmit={submit}>
      {fields(value, setValue)}
    </FormDialog>
  );
}

export function askDelimiter() {
  const options = delimiterNames.options.map((value) => ({ value, label: t(value) }));
  return ask({
    title: t('csvTitle'),
    submitLabel: t('export'),
    preference: delimiter,
    fields: (value, onChange) => (
      <RadioGroup label={t('delimiter')} value={value} options={options} onChange={onChange} />
    ),
  });
}

export function askPageSetup(purpose: 'print' | 'pdf') {
  return ask({
    title: t(purpose === 'pdf' ? 'pdfTitle' : 'printTitle'),
    submitLabel: t(purpose === 'pdf' ? 'export' : 'printTitle'),
    preference: pageSetup,
    fields: (setup, onChange) => (
      <>
        <div className="row">
          <Select
            label={t('paper')}
            value={setup.paper}
            options={paperNames.options.map((value) => ({ value, label: value }))}
            onChange={(paper) => onChange({ ...setup, paper })}
          />
          <Select
            label={t('orientation')}
            value={setup.orientation}
            options={orientations.options.map((value) => ({ value, label: t(value) }))}
            onChange={(orientation) => onChange({ ...setup, orientation })}
          />
          <Select
            label={t('margins')}
            value={String(setup.marginMillimetres)}
            options={margins.map((count) => ({ value: String(count), label: t('millimetres', { count }) }))}
            onChange={(value) => onChange({ ...setup, marginMillimetres: Number(value) })}
          />
          <Select
            label={t('textSize')}
            value={String(setup.fontPoints)}
            options={fontSizes.map((count) => ({ value: String(count), label: t('points', { count }) }))}
            onChange={(value) => onChange({ ...setup, fontPoints: Number(value) })}
          />
        </div>
        <p className="muted small">{t('bands')}</p>
      </>
    ),
  });
}
