import { identityColumns } from '@shared/results/resources';
import { cell } from '@shared/results/table';
import { newlyMeeting, type Movement } from '@shared/watch/movement';
import { notify } from '../ui/notifications';
import { conditionText } from '../views/filter-chips';
import { publishedBy } from '../workbench/context';
import { focusPart } from '../workbench/dock';
import { t } from './messages';

function notifyingRules(instance: string) {
  return (
    publishedBy(instance)
      ?.table?.getState()
      .view.colourRules.filter((rule) => rule.notify) ?? []
  );
}

/** A browser lets a page ask only in answer to a click. */
export function askToNotify(instance: string): void {
  if (notifyingRules(instance).length > 0 && Notification.permission === 'default')
    void Notification.requestPermission();
}

/** Tells of rows that have just come to meet a colour rule, on the desktop too if the window is behind another. */
export function raiseAlerts(instance: string, plex: string, movement: Movement): void {
  for (const { condition } of notifyingRules(instance)) {
    const rows = newlyMeeting(movement, condition);
    const [row] = rows;
    if (row === undefined) continue;
    const first = identityColumns(movement.table)
      .map((column) => cell(column, row))
      .join(' ');
    const text = t('alert', { plex, first, count: rows.length, rule: conditionText(movement.table, condition) });
    notify(text, 'warning', { label: t('show'), run: () => focusPart(instance) });
    if (!document.hasFocus() && Notification.permission === 'granted') new Notification(text, { tag: instance });
  }
}
