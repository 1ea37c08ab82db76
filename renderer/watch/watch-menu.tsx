import { Eye } from 'lucide-react';
import type { PollState } from '@shared/watch/poller';
import { formatDuration } from '../ui/format';
import { MenuButton } from '../ui/menu';
import { useNow } from '../ui/use-now';
import { t } from './messages';

const intervals = [2, 5, 10, 30, 60, 300];

const intervalText = (seconds: number) =>
  seconds < 60 ? t('seconds', { count: seconds }) : t('minutes', { count: seconds / 60 });

interface Props {
  readonly poll: PollState | undefined;
  /** Nothing means stop. */
  readonly onChoose: (seconds: number | undefined) => void;
}

export function WatchMenu({ poll, onChoose }: Props) {
  const choices = intervals.map((seconds) => ({
    label: t('every', { interval: intervalText(seconds) }),
    checked: seconds === poll?.intervalSeconds,
    run: () => onChoose(seconds),
  }));
  return (
    <MenuButton
      icon={Eye}
      className={poll ? 'active' : ''}
      label={poll ? t('watching', { interval: intervalText(poll.intervalSeconds) }) : t('watch')}
      sections={[choices, poll ? [{ label: t('stop'), run: () => onChoose(undefined) }] : []]}
    />
  );
}

function wholeSeconds(milliseconds: number): string {
  const seconds = Math.max(Math.round(milliseconds / 1000), 0);
  return seconds < 60 ? t('seconds', { count: seconds }) : formatDuration(seconds * 1000);
}

/** How old the data is, and when it will be renewed. */
export function DataAge({ receivedAt, poll }: { readonly receivedAt: number; readonly poll: PollState | undefined }) {
  const now = Math.max(useNow(), receivedAt);
  const delay = (poll?.nextAt ?? now) - now;
  const next = poll && (delay > 0 ? t('next', { delay: wholeSeconds(Math.max(delay, 1000)) }) : t('polling'));
  // The ticking must not be read aloud each second.
  return (
    <span aria-live="off">{[t('age', { age: wholeSeconds(now - receivedAt) }), next].filter(Boolean).join(' ')}</span>
  );
}
