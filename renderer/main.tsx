import 'dockview-react/dist/styles/dockview.css';
import './ui/styles.css';
import './workbench/workbench.css';
import './without-eval';
import { createRoot } from 'react-dom/client';
import { messageOf } from '@shared/errors';
import { call } from './host/backend';
import { loadPreferences } from './host/preferences';
import { plexes } from './plexes/plexes';
import { EmptyState } from './ui/feedback';
import { notifyError } from './ui/notifications';
import { listenForKeys } from './workbench/actions';
import { t } from './workbench/messages';
import { followNativeMenus } from './workbench/native-menus';
import { features, registerFeatures, type Feature } from './workbench/registry';
import { Workbench } from './workbench/workbench';

function logError(error: unknown): void {
  const text = (error instanceof Error && error.stack) || messageOf(error);
  console.error(error);
  call('log.error', { text: text.slice(0, 20_000) }).catch(() => undefined);
}

async function start(): Promise<void> {
  registerFeatures(
    Object.values(import.meta.glob<Feature>('./*/feature.{ts,tsx}', { eager: true, import: 'feature' })),
  );
  await Promise.all([loadPreferences(), plexes.load()]);
  // One feature that cannot start must not take the others with it.
  await Promise.all(features().map(({ start }) => Promise.resolve().then(start).catch(notifyError)));
  listenForKeys();
  followNativeMenus();
}

addEventListener('error', (event) => logError(event.error ?? event.message));
addEventListener('unhandledrejection', (event) => {
  logError(event.reason);
  notifyError(event.reason);
});

const root = createRoot(document.getElementById('root') ?? document.body, { onCaughtError: logError });
start().then(
  () => root.render(<Workbench />),
  (error: unknown) => root.render(<EmptyState title={t('startFailed')}>{messageOf(error)}</EmptyState>),
);
