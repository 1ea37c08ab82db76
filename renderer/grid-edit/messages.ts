import { defineMessages } from '../ui/define-messages';

const actionNames = {
  'START(SCHD)': 'Start scheduling',
  'STOP(SCHD)': 'Stop scheduling',
  'START(Q)': 'Start queuing',
  'STOP(Q)': 'Stop queuing',
  'START(ACCESS)': 'Start access',
  'STOP(ACCESS)': 'Stop access',
  'STOP(UPDATES)': 'Stop updates',
  'START(TRACE)': 'Start tracing',
  'STOP(TRACE)': 'Stop tracing',
  'START(COMM)': 'Start communication',
  'STOP(COMM)': 'Stop communication',
  'SET(LOCK(ON))': 'Lock',
  'SET(LOCK(OFF))': 'Unlock',
};

export const t = defineMessages('grid-edit', {
  ...actionNames,
  editCell: 'Edit this cell…',
  editTitle_one: '{{column}} of {{name}} on {{member}}',
  editTitle_other: '{{column}} of {{count, number}} rows',
  set: 'Set',
  nothingSentYet: 'Nothing is sent until you apply the edits.',
  startOrStop: 'Start or stop',
  pendingAction: 'Pending edit: {{action}}',
  pendingEdits: 'Pending edits',
  pending_one: '1 edit for {{plex}} has not been sent.',
  pending_other: '{{count, number}} edits for {{plex}} have not been sent.',
  failed_one: '1 edit failed: {{name}} on {{member}}: {{failure}}',
  failed_other: '{{count, number}} edits failed. The first: {{name}} on {{member}}: {{failure}}',
  notSentYet: 'Not sent yet',
  apply: 'Apply…',
  applyAction: 'Apply pending edits…',
  applyTitle: 'Apply edits',
  discard: 'Discard',
  applied_one: '1 edit was applied.',
  applied_other: '{{count, number}} edits were applied.',
  alreadySo: 'IMS already has these values, so nothing was sent.',
  otherPlex: 'This tab has pending edits for {{plex}}. Apply or discard them first.',
  readOnly: '{{plex}} is read-only.',
  closeTitle: 'Close this tab',
  closeText_one: 'Its 1 pending edit has not been sent, and will be discarded.',
  closeText_other: 'Its {{count, number}} pending edits have not been sent, and will be discarded.',
});

/** An action such as STOP(Q) in plain words, where we have them. */
export function actionName(text: string): string {
  return text in actionNames ? t(text as keyof typeof actionNames) : text;
}
