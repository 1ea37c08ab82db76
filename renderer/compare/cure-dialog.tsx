import { useMemo, useState, type ReactNode } from 'react';
import { homeOf } from '@shared/baselines/baseline';
import { cureDeck, cureFor, leftoversByReason, type Cure, type Prescription } from '@shared/compare/cure';
import { doubtsAbout } from '@shared/compare/doubts';
import type { Source } from '@shared/compare/sources';
import type { PlexIdentity } from '@shared/plex';
import { openScript } from '../scripts/scripts';
import { plexes, plexLabel } from '../plexes/plexes';
import { FormDialog } from '../ui/dialog';
import { Banner } from '../ui/feedback';
import { Checkbox, Select } from '../ui/fields';
import { PlexBadges } from '../ui/labels';
import { t } from './messages';

interface Props {
  readonly title: string;
  /** Heads the script, and names its tab. */
  readonly purpose: string;
  readonly prescriptions: readonly Prescription[];
  /** What the prescriptions were drawn from. */
  readonly sources: readonly Pick<Source, 'label' | 'results'>[];
  /** Where the rows to be changed came from. A file does not say. */
  readonly origin: PlexIdentity | undefined;
  /** Shown in place of the commands. */
  readonly refusal?: string | undefined;
  readonly onClose: () => void;
  readonly children?: ReactNode;
}

const MOST_COMMANDS_SHOWN = 100;
const MOST_NAMED = 6;
const LONGEST_SHOWN = 400;

/** Shows the commands that would mend some differences, and hands them to the script editor. It sends nothing. */
export function CureDialog({ title, purpose, prescriptions, sources, origin, refusal, onClose, children }: Props) {
  const known = plexes.use();
  const [deletes, setDeletes] = useState(false);
  const [chosenId, setChosenId] = useState('');
  const home = origin && homeOf(origin, known);
  const plex = home ?? known.find(({ id }) => id === chosenId);
  const cure = useMemo(() => cureFor(prescriptions, { deletes }), [prescriptions, deletes]);
  const doubts = doubtsAbout(cure, sources);
  const surplus = prescriptions.reduce((sum, { wishes }) => sum + wishes.filter(({ wanted }) => !wanted).length, 0);
  return (
    <FormDialog
      title={title}
      size="large"
      aside={
        plex && (
          <>
            <strong>{plexLabel(plex)}</strong>
            <PlexBadges plex={plex} />
          </>
        )
      }
      submitLabel={t('openForReview')}
      canSubmit={plex !== undefined && cure.commands.length > 0}
      onSubmit={() =>
        openScript({ title: purpose, text: cureDeck(cure, [purpose, ...doubts].join(' ')), plexId: plex?.id })
      }
      onClose={onClose}
      footer={<span className="muted">{t('nothingIsSent')}</span>}
    >
      {children}
      {!home && (
        <Select
          label={t('runOn')}
          labelPlace="beside"
          help={t('runOnHelp')}
          value={chosenId}
          options={known.map((each) => ({ value: each.id, label: plexLabel(each) }))}
          onChange={setChosenId}
        />
      )}
      {surplus > 0 && (
        <Checkbox isSelected={deletes} onChange={setDeletes}>
          {t('deletes', { count: surplus })}
        </Checkbox>
      )}
      {doubts.length > 0 && <Banner tone="warning">{doubts.join(' ')}</Banner>}
      {refusal ? <Banner tone="warning">{refusal}</Banner> : <Commands cure={cure} />}
      <Leftovers cure={cure} />
    </FormDialog>
  );
}

function Commands({ cure: { commands } }: { readonly cure: Cure }) {
  if (commands.length === 0) return <Banner tone="info">{t('noCommands')}</Banner>;
  const more = commands.length - MOST_COMMANDS_SHOWN;
  return (
    <div className="compare-scroll cure-commands" tabIndex={0} role="group" aria-label={t('commandList')}>
      <table className="plain-table">
        <thead>
          <tr>
            <th>{t('route')}</th>
            <th>{t('commands', { count: commands.length })}</th>
          </tr>
        </thead>
        <tbody>
          {commands.slice(0, MOST_COMMANDS_SHOWN).map(({ command, members }, at) => (
            <tr key={at}>
              <td className="mono">{members.join(', ')}</td>
              <td className="mono">
                {command.length > LONGEST_SHOWN ? `${command.slice(0, LONGEST_SHOWN)}…` : command}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {more > 0 && <p className="padded muted">{t('more', { count: more })}</p>}
    </div>
  );
}

function Leftovers({ cure }: { readonly cure: Cure }) {
  if (cure.leftovers.length === 0) return null;
  const heading = t('leftovers', { count: cure.leftovers.length });
  return (
    <>
      <h3>{heading}</h3>
      <ul className="compare-scroll cure-leftovers" tabIndex={0} aria-label={heading}>
        {leftoversByReason(cure).map(([why, what]) => (
          <li key={why}>
            {why}{' '}
            <span className="muted">
              {what.slice(0, MOST_NAMED).join('; ')}
              {what.length > MOST_NAMED && ` ${t('more', { count: what.length - MOST_NAMED })}`}
            </span>
          </li>
        ))}
      </ul>
    </>
  );
}
