import { Wrench } from 'lucide-react';
import { matchMembers } from '@shared/compare/match-members';
import { plexOf } from '@shared/compare/sources';
import { showDialog } from '../ui/overlays';
import type { Context } from '../workbench/context';
import type { Action } from '../workbench/registry';
import { CureDialog } from './cure-dialog';
import { t } from './messages';

/** Beyond this, the action is offered without first looking for a difference. */
const MOST_ROWS_EXAMINED = 300;

/** Where the table highlights chosen columns, only those are matched. */
function prescriptionsFor({ rows, table }: Context) {
  const highlighted = table?.getState().view.differences;
  return (
    rows && matchMembers(rows.result, rows.rows, highlighted?.scope === 'selected' ? highlighted.columns : undefined)
  );
}

export const matchAction: Action = {
  id: 'compare.match-members',
  title: t('matchMembers'),
  icon: Wrench,
  placements: [{ menu: 'rows', order: 18 }],
  when: (context) =>
    (context.rows?.rows.length ?? 0) > MOST_ROWS_EXAMINED || prescriptionsFor(context)?.next().done === false,
  run: (context) => {
    const prescriptions = [...(prescriptionsFor(context) ?? [])];
    const origin = context.rows && plexOf({ results: [context.rows.result] });
    return showDialog((close) => (
      <CureDialog title={t('matchTitle')} purpose={t('matchTitle')} {...{ prescriptions, origin }} onClose={close}>
        <p className="muted">{t('matchHelp')}</p>
      </CureDialog>
    ));
  },
};
