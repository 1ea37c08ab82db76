import { Check } from 'lucide-react';
import { allMembers, routeLabel, routeTo, type Route } from '@shared/route';
import { Button } from '../ui/button';
import { Select } from '../ui/fields';
import { PlexBadges } from '../ui/labels';
import { PopoverButton } from '../ui/menu';
import type { Target } from '../workbench/context';
import { MemberChoices } from './member-choices';
import { t } from './messages';
import { groups, plexes, plexLabel, usePlex } from './plexes';

interface Props {
  readonly target: Target;
  readonly onChange: (target: Target) => void;
  readonly isDisabled?: boolean;
}

export function PlexPicker({ target, onChange, isDisabled }: Props) {
  const plex = usePlex(target.plexId);
  const options = plexes.use().map((each) => ({ value: each.id, label: plexLabel(each) }));
  return (
    <>
      <Select
        label={t('plex')}
        labelPlace="beside"
        value={target.plexId}
        options={plex ? options : [{ value: target.plexId, label: t('removed') }, ...options]}
        isDisabled={isDisabled}
        onChange={(plexId) => onChange({ plexId, route: allMembers })}
      />
      {plex && <PlexBadges plex={plex} compact />}
    </>
  );
}

/** The IMSplex and the route, which must be in view wherever a command can be sent. */
export function TargetPicker(props: Props) {
  const label = routeLabel(props.target.route);
  return (
    <div className="row target-picker">
      <PlexPicker {...props} />
      <span className="field-label">{t('route')}</span>
      <PopoverButton
        variant="plain"
        title={t('route')}
        aria-label={t('routeIs', { route: label })}
        hint={label}
        isDisabled={props.isDisabled}
        label={<span className="ellipsis">{label}</span>}
      >
        {(close) => <RouteChoices {...props} close={close} />}
      </PopoverButton>
    </div>
  );
}

function RouteChoices({ target: { plexId, route }, onChange, close }: Props & { readonly close: () => void }) {
  const ownGroups = groups.use().filter((group) => group.plexId === plexId);

  function choice(named: Route, detail = '') {
    const isChosen = named.kind === route.kind && routeLabel(named) === routeLabel(route);
    return (
      <Button
        key={routeLabel(named)}
        variant="quiet"
        aria-pressed={isChosen}
        onPress={() => {
          onChange({ plexId, route: named });
          close();
        }}
      >
        <span className="menu-icon">{isChosen && <Check />}</span>
        <span>{routeLabel(named)}</span>
        <span className="grow ellipsis muted small">{detail}</span>
      </Button>
    );
  }

  return (
    <div className="route-choices stack padded">
      <div className="field">
        {choice(allMembers)}
        {ownGroups.map(({ name, members }) => choice({ kind: 'group', name }, members.join(', ')))}
      </div>
      <MemberChoices
        plexId={plexId}
        chosen={route.kind === 'members' ? route.members : []}
        onChange={(members) => {
          // Clearing the last box must not widen the route to every member.
          if (members.length > 0) onChange({ plexId, route: routeTo(members) });
        }}
      />
    </div>
  );
}
