import { useState } from 'react';
import { effectSummary } from '@shared/changes/journal';
import { effectOf } from '@shared/commands/effect';
import type { ResultSummary } from '@shared/results/result';
import { Button } from '../ui/button';
import { Badge, Banner } from '../ui/feedback';
import { BackOutButtons, EntryValues, useEntry } from './entry-parts';
import { t } from './messages';

/** What a change really did, by a second query. Nothing for a query, or for a result that the journal does not have. */
export function Verification({ result }: { readonly result: ResultSummary }) {
  const isChange = result.origin.kind === 'command' && effectOf(result.command) === 'change';
  return isChange ? <Strip key={result.id} id={result.id} /> : null;
}

function Strip({ id }: { readonly id: string }) {
  const [isOpen, setOpen] = useState(false);
  const details = useEntry(id);
  if (!details) return null;
  const { entry, lines, verified } = details;
  const { tally, gap } = entry.verification ?? {};
  const isSure = verified && gap === undefined;
  const changedAsMeant = Object.keys(tally ?? {}).length > 0 && !tally?.also;
  const actions = (
    <>
      {entry.backedOutBy && <Badge tone="neutral">{t('backedOut')}</Badge>}
      {lines.rowCount > 0 && (
        <Button variant="link" aria-expanded={isOpen} onPress={() => setOpen(!isOpen)}>
          {t(isOpen ? 'hideValues' : 'showValues')}
        </Button>
      )}
      <BackOutButtons entries={[entry]} unusable="hide" />
    </>
  );
  return (
    <section className="verification" aria-label={t('verification')}>
      <Banner tone={!isSure || tally?.missed ? 'warning' : changedAsMeant ? 'ok' : 'info'} actions={actions}>
        {isSure && <strong>{t('verified')} </strong>}
        {effectSummary(entry)}
      </Banner>
      {isOpen && <EntryValues details={details} />}
    </section>
  );
}
