import type { Choice, ColumnSpec, StatusAction, StatusSpec } from './types';

type Role = ColumnSpec['role'];

/** `labels` is OM's short label, a blank, and its long label. */
export function column(
  labels: string,
  role: Role,
  title: string,
  help: string,
  more: Partial<ColumnSpec> = {},
): ColumnSpec {
  const [id = '', label = id] = labels.split(' ');
  return { id, label, role, title, help, type: role === 'counter' ? 'number' : 'text', ...more };
}

/** For a column that `SHOW(ALL)` brings too. */
export const shownBy = (...values: readonly string[]) => ({ show: [...values, 'ALL'] });
export const onlyBy = (...values: readonly string[]) => ({ show: values });
export const numeric = { type: 'number' } as const;
export const global = { scope: 'global' } as const;

export const memberColumn = column('MBR MbrName', 'member', 'Member', 'The member that built this row.');

export const codeColumns = [
  column('CC', 'code', 'Completion code', 'How the command went for this row, in hexadecimal. 0 is success.', numeric),
  column('CCTXT CCText', 'code', 'Completion text', 'What a completion code other than 0 means.'),
];

export const answerColumns = [memberColumn, ...codeColumns];

export const errorTextColumn = column(
  'ERRT ErrorText',
  'code',
  'Error text',
  'More about why a change failed.',
  onlyBy(),
);

export const localStatusColumn = column(
  'LSTT LclStat',
  'status',
  'Status',
  'The statuses on this member. Blank means none.',
  shownBy('STATUS'),
);

export const globalStatusColumn = column(
  'STT Status',
  'status',
  'Global status',
  'The status kept for the whole IMSplex.',
  {
    ...shownBy('STATUS'),
    ...global,
  },
);

export const globalChangeColumn = column(
  'GBL Global',
  'detail',
  'Global change',
  'Y on the row that reports the change of global status.',
  {
    ...onlyBy(),
    ...global,
  },
);

/** The `SHOW()` values that these columns imply, each explained by the columns that it brings. */
export function showChoices(columns: readonly ColumnSpec[], more: Partial<Choice> = {}): readonly Choice[] {
  const values = new Set(columns.flatMap(({ show = [] }) => show).filter((value) => value !== 'ALL'));
  return [...values].map((value) => {
    const brought = columns.filter(({ show }) => show?.includes(value));
    const [first, second] = brought;
    const help = first && !second ? first.help : `${brought.map(({ title }) => title).join('; ')}.`;
    const titles = brought.filter(({ scope }) => !scope).map(({ title }) => title);
    return { value, label: titles.join(', ') || first?.title, help, ...more };
  });
}

export function status(
  value: string,
  severity: StatusSpec['severity'],
  help: string,
  more: Partial<StatusSpec> = {},
): StatusSpec {
  return { value, severity, help, ...more };
}

export const switchedBy = (setBy: StatusAction, clearedBy: StatusAction) => ({ setBy, clearedBy });
export const stoppedBy = (value: string) => switchedBy(['STOP', value], ['START', value]);
export const startedBy = (value: string) => switchedBy(['START', value], ['STOP', value]);
export const locked = switchedBy(['SET', 'LOCK', 'ON'], ['SET', 'LOCK', 'OFF']);

/** Statuses that no command sets, from a table of value and help. */
export function statuses(
  severity: StatusSpec['severity'],
  helpByValue: Readonly<Record<string, string>>,
): readonly StatusSpec[] {
  return Object.entries(helpByValue).map(([value, help]) => status(value, severity, help));
}
