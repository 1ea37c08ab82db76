import { useEffect, useState } from 'react';
import { checkCommand } from '@shared/commands/check';
import { effectOf } from '@shared/commands/effect';
import { MOST_SIDES } from '@shared/compare/options';
import { membersIn } from '@shared/compare/sources';
import { messageOf } from '@shared/errors';
import { allMembers } from '@shared/route';
import { baselines } from '../baselines/baselines';
import { historyEntries } from '../history/history';
import { plexes, plexLabel } from '../plexes/plexes';
import { FormDialog } from '../ui/dialog';
import { Banner, Spinner } from '../ui/feedback';
import { Select, TextField } from '../ui/fields';
import { PlexBadges } from '../ui/labels';
import { attempt } from '../ui/notifications';
import { showDialog } from '../ui/overlays';
import { Tabs } from '../ui/tabs';
import { useOffers, type Offer } from './candidates';
import { t } from './messages';
import { openComparison, ownPlexOf, type Candidate } from './open-comparison';
import type { SourceRef } from './params';
import { nowOn, OrderedChoice, refsOf, SideList } from './side-choices';
import { readSource } from './sources';

type Mode = 'results' | 'plexes' | 'members';

interface Start {
  readonly mode?: Mode;
  /** The result or baseline to begin with. */
  readonly first?: Candidate | undefined;
  readonly plexId: string;
}

export function askWhatToCompare(start: Start) {
  attempt(() => Promise.all([historyEntries.load(), baselines.load()]));
  return showDialog((close) => <CompareDialog start={start} onClose={close} />);
}

const USUAL_QUERY = 'QRY TRAN NAME(*) SHOW(ALL)';

/** The members of a result or baseline, once it has been read. */
function useMembers(offer: Offer | undefined) {
  const [found, setFound] = useState<{
    readonly key: string;
    readonly members?: string[];
    readonly failure?: string;
  }>();
  const key = offer ? JSON.stringify(offer.ref) : '';
  useEffect(() => {
    if (key === '') return;
    readSource(JSON.parse(key) as SourceRef).then(
      (source) => setFound({ key, members: membersIn(source) }),
      (error: unknown) => setFound({ key, failure: messageOf(error) }),
    );
  }, [key]);
  return found?.key === key ? found : undefined;
}

function CompareDialog({ start, onClose }: { readonly start: Start; readonly onClose: () => void }) {
  const offers = useOffers();
  const known = plexes.use();
  const { first } = start;
  const firstId = first && 'id' in first.ref ? first.ref.id : '';
  const ownPlex = first && ownPlexOf(first);
  const [mode, setMode] = useState<Mode>(start.mode ?? (offers.length > 0 ? 'results' : 'plexes'));
  const [sides, setSides] = useState([firstId, ownPlex ? nowOn(ownPlex.id) : '']);
  const [command, setCommand] = useState(first?.commands.length === 1 ? first.commands.join() : USUAL_QUERY);
  const [plexIds, setPlexIds] = useState([start.plexId]);
  const [holderId, setHolderId] = useState(firstId);
  const [ticked, setTicked] = useState<string[]>([]);
  const holder = offers.find(({ value }) => value === holderId);
  const found = useMembers(mode === 'members' ? holder : undefined);
  const members = ticked.filter((member) => found?.members?.includes(member));
  const isQuery = effectOf(command) === 'query';

  const refs = {
    results: () => refsOf(sides, offers),
    plexes: () =>
      isQuery
        ? plexIds.map((plexId): SourceRef => ({ kind: 'query', plexId, route: allMembers, commands: [command] }))
        : [],
    members: () => (holder ? members.map((member) => ({ ...holder.ref, member })) : []),
  }[mode]();

  const acrossPlexes = (
    <div className="stack compare-page">
      <TextField
        label={t('query')}
        mono
        value={command}
        onChange={setCommand}
        error={command.trim() === '' || isQuery ? undefined : t('onlyQueries')}
        help={isQuery ? checkCommand(command)[0]?.message : undefined}
      />
      <OrderedChoice
        label={t('plexesLabel')}
        chosen={plexIds}
        onChange={setPlexIds}
        options={known.map((plex) => ({ value: plex.id, label: plexLabel(plex), badges: <PlexBadges plex={plex} /> }))}
      />
    </div>
  );
  const acrossMembers = (
    <div className="stack compare-page">
      <Select
        label={t('holder')}
        value={holderId}
        options={offers}
        onChange={setHolderId}
        help={offers.length === 0 && t('nothingToOffer')}
      />
      {holder && !found && <Spinner />}
      {found?.failure && <Banner tone="danger">{found.failure}</Banner>}
      {found?.members && found.members.length < 2 && <Banner tone="info">{t('tooFewMembers')}</Banner>}
      {found?.members && found.members.length >= 2 && (
        <OrderedChoice
          label={t('membersLabel')}
          chosen={members}
          onChange={setTicked}
          options={found.members.map((value) => ({ value, label: value }))}
        />
      )}
    </div>
  );
  return (
    <FormDialog
      title={t('compare')}
      size="large"
      className="compare-dialog"
      submitLabel={t('compare')}
      canSubmit={refs.length >= 2 && refs.length <= MOST_SIDES}
      onSubmit={() => openComparison(refs)}
      onClose={onClose}
      footer={<span className="muted">{t('sidesHint', { most: MOST_SIDES })}</span>}
    >
      <Tabs<Mode>
        label={t('whatToCompare')}
        selected={mode}
        onSelect={setMode}
        tabs={[
          { id: 'results', label: t('resultsMode'), content: <SideList {...{ sides, offers }} onChange={setSides} /> },
          { id: 'plexes', label: t('plexesMode'), content: acrossPlexes },
          { id: 'members', label: t('membersMode'), content: acrossMembers },
        ]}
      />
    </FormDialog>
  );
}
