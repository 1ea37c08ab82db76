import { column, numeric, shownBy } from './columns';
import { action, excludes, given, needsOneOf } from './keywords';
import type { AttributeSpec, ColumnSpec } from './types';

/* What the resources of IMS Connect share. */

export const LONGEST_TIME = 2147483647;

export const statusColumn = column('STT Status', 'status', 'Status', 'Its state now.', shownBy('STATUS'));
export const running = (attributes: readonly AttributeSpec[]): readonly AttributeSpec[] =>
  attributes.map((each) => ({ ...each, whileRunning: true }));

export function setting(labels: string, { name, label, help, value }: AttributeSpec, show = name): ColumnSpec {
  return column(labels, 'attribute', label, help, {
    ...shownBy(show),
    attribute: name,
    ...(value.kind === 'number' && numeric),
  });
}

export const startAndStop = (noun: string, stopping: string) => [
  action('START', { COMM: [`Start the ${noun}`, 'Accepts work again.'] }),
  action('STOP', { COMM: [`Stop the ${noun}`, stopping] }),
];
export const oneAction = [needsOneOf('START', 'STOP', 'SET'), excludes(given('START'), given('STOP'))];
