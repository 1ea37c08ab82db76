import { DockviewReact, type DockviewReadyEvent } from 'dockview-react';
import { useDisconnected } from '../host/backend';
import { ErrorBoundary } from '../ui/error-boundary';
import { Banner, EmptyState } from '../ui/feedback';
import { Notifications, notifyError } from '../ui/notifications';
import { Overlays } from '../ui/overlays';
import { keepFocus } from './keep-focus';
import { startLayout } from './layout';
import { t } from './messages';
import { PartFrame, PartTab } from './part-frame';
import { features } from './registry';
import { TopBar } from './top-bar';

const components = { part: PartFrame };
const theme = { name: 'plexdesk', className: 'dock-theme', gap: 4 };

function Watermark() {
  return <EmptyState title={t('nothingOpen')}>{t('nothingOpenHint')}</EmptyState>;
}

function onReady({ api }: DockviewReadyEvent): void {
  startLayout(api);
  keepFocus();
}

export function Workbench() {
  const statusItems = features().flatMap(({ statusItems = [] }) => statusItems);
  return (
    <div className="workbench">
      <ErrorBoundary onError={notifyError}>
        <TopBar />
      </ErrorBoundary>
      {useDisconnected() && <Banner tone="danger">{t('stopped')}</Banner>}
      <main className="dock">
        <DockviewReact
          theme={theme}
          components={components}
          defaultTabComponent={PartTab}
          watermarkComponent={Watermark}
          disableFloatingGroups
          onReady={onReady}
        />
      </main>
      <footer className="status-bar">
        {statusItems.map((Item, index) => (
          <ErrorBoundary key={index} onError={notifyError}>
            <Item />
          </ErrorBoundary>
        ))}
      </footer>
      <Overlays />
      <Notifications />
    </div>
  );
}
