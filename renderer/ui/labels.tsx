import { Check, CircleHelp, Scissors, TriangleAlert, X, type LucideIcon } from 'lucide-react';
import type { Outcome } from '@shared/om/reply';
import type { Plex, PlexIdentity } from '@shared/plex';
import { Badge, type Tone } from './feedback';
import { t } from './messages';

const outcomeLooks: Record<Outcome, readonly [Tone, LucideIcon]> = {
  ok: ['ok', Check],
  warning: ['warning', TriangleAlert],
  partial: ['warning', TriangleAlert],
  failed: ['danger', X],
  incomplete: ['danger', Scissors],
  unknown: ['danger', CircleHelp],
};

export function outcomeText(outcome: Outcome): string {
  return t(outcome);
}

export function outcomeTone(outcome: Outcome): Tone {
  return outcomeLooks[outcome][0];
}

export function OutcomeLabel({ outcome }: { readonly outcome: Outcome }) {
  const [tone, Icon] = outcomeLooks[outcome];
  return (
    <span className={`outcome tone-${tone}`}>
      <Icon />
      {outcomeText(outcome)}
    </span>
  );
}

interface BadgesProps {
  readonly plex: PlexIdentity & Partial<Plex>;
  /** Abbreviates the badges where there are several, so that none is pushed out of view. */
  readonly compact?: true;
}

/** Goes wherever an IMSplex is named. */
export function PlexBadges({ plex, compact }: BadgesProps) {
  const badges = (
    [
      ['production', 'danger', plex.environment === 'production'],
      ['simulator', 'neutral', plex.simulated],
      ['readOnly', 'info', plex.readOnly],
    ] as const
  ).filter(([, , applies]) => applies);
  return badges.map(([name, tone]) => (
    <Badge key={name} tone={tone}>
      {compact && badges.length > 1 ? (
        <span role="img" aria-label={t(name)} title={t(name)}>
          {t(`${name}Short`)}
        </span>
      ) : (
        t(name)
      )}
    </Badge>
  ));
}
