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

/** Goes wherever an IMSplex is named. */
export function PlexBadges({ plex }: { readonly plex: PlexIdentity & Partial<Plex> }) {
  return (
    <>
      {plex.environment === 'production' && <Badge tone="danger">{t('production')}</Badge>}
      {plex.simulated && <Badge tone="neutral">{t('simulator')}</Badge>}
      {plex.readOnly && <Badge tone="info">{t('readOnly')}</Badge>}
    </>
  );
}
