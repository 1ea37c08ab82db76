import { Wrench } from 'lucide-react';
import { NOT_PROVEN, type Prescription } from '@shared/compare/cure';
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

/** That a query by status lists a resource on one member only is no sign that the members differ in it. */
const isDrift = ({ wishes, leftovers }: Prescription) =>
  wishes.length > 0 || leftovers.some(({ why }) => why !== NOT_PROVEN);

export const matchAction: Action = {
  id: 'compare.match-members',
  title: t('matchMembers'),
  icon: Wrench,
  prominent: true,
  placements: [{ menu: 'rows', order: 18 }],
  when: (context) =>
    (context.rows?.rows.length ?? 0) > MOST_ROWS_EXAMINED || [...(prescriptionsFor(context) ?? [])].some(isDrift),
  run: (context) => {
    const prescriptions = [...(prescriptionsFor(context) ?? [])];
    const source = { label: t('thisFile'), results: context.rows ? [context.rows.result] : [] };
    return showDialog((close) => (
      <CureDialog
        title={t('matchTitle')}
        purpose={t('matchTitle')}
        prescriptions={prescriptions}
        sources={[source]}
        origin={plexOf(source)}
        onClose={close}
      >
        <p className="muted">{t('matchHelp')}</p>
      </CureDialog>
    ));
  },
};
