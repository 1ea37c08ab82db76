import { t } from './messages';

/** The shapes differ as well as the colours: a disc, a square and a ring. */
export function StateMark({ state }: { readonly state: 'up' | 'down' | 'idle' }) {
  return <span className={`state-mark ${state}`} role="img" aria-label={t(state)} title={t(state)} />;
}
