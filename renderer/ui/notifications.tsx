import { X } from 'lucide-react';
import { create } from 'zustand';
import { messageOf } from '@shared/errors';
import { Button, IconButton } from './button';
import { Banner, type Tone } from './feedback';
import { t } from './messages';

const LIFETIME_MS = 6000;
const MOST_SHOWN = 5;

interface Notification {
  readonly text: string;
  readonly tone: Tone;
  readonly action?: { readonly label: string; readonly run: () => unknown };
}

const useNotifications = create<readonly Notification[]>(() => []);

function dismiss(notification: Notification): void {
  useNotifications.setState((shown) => shown.filter((other) => other !== notification), true);
}

/** Good news fades; warnings and errors stay until they are dismissed. */
export function notify(text: string, tone: Tone = 'ok', action?: Notification['action']): void {
  const notification = { text, tone, action };
  useNotifications.setState(
    (shown) => [...shown.filter((other) => other.text !== text), notification].slice(-MOST_SHOWN),
    true,
  );
  if (tone !== 'danger' && tone !== 'warning') setTimeout(() => dismiss(notification), LIFETIME_MS * (action ? 2 : 1));
}

export function notifyError(error: unknown): void {
  notify(messageOf(error), 'danger');
}

/** Runs something that the user asked for, and tells them if it fails. */
export function attempt(work: () => unknown): void {
  new Promise((resolve) => resolve(work())).catch(notifyError);
}

export function Notifications() {
  return (
    <div className="notifications" role="log" aria-label={t('notifications')} data-react-aria-top-layer>
      {useNotifications().map((notification) => {
        const { text, tone, action } = notification;
        const actions = (
          <>
            {action && (
              <Button
                onPress={() => {
                  dismiss(notification);
                  attempt(action.run);
                }}
              >
                {action.label}
              </Button>
            )}
            <IconButton icon={X} label={t('dismiss')} onPress={() => dismiss(notification)} />
          </>
        );
        return (
          <Banner key={text} tone={tone} actions={actions}>
            {text}
          </Banner>
        );
      })}
    </div>
  );
}
