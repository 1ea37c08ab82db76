import type { IDockviewPanelHeaderProps, IDockviewPanelProps } from 'dockview-react';
import { X } from 'lucide-react';
import { memo, useCallback, useEffect, useMemo, useRef, useState } from 'react';
import { ErrorBoundary } from '../ui/error-boundary';
import { Badge, EmptyState } from '../ui/feedback';
import { showContextMenu } from '../ui/menu';
import { attempt } from '../ui/notifications';
import { menuSections } from './actions';
import { currentContext } from './context';
import { closePart, dock, noteActive, partOf } from './dock';
import { t } from './messages';
import { PartInstance } from './part-instance';
import { setPartParams, useOpenParts } from './parts';

/** Draws a part from the first time that it is seen, and keeps its failures to itself. */
export function PartFrame({ api }: IDockviewPanelProps) {
  const [visibility, setVisibility] = useState(api.isVisible ? 'visible' : 'unseen');
  const title = useOpenParts((parts) => parts[api.id]?.title);
  const part = partOf(api.id);

  useEffect(() => {
    const follow = () => setVisibility((was) => (api.isVisible ? 'visible' : was === 'unseen' ? was : 'hidden'));
    const subscription = api.onDidVisibilityChange(follow);
    follow();
    return () => subscription.dispose();
  }, [api]);

  useEffect(() => {
    if (title !== undefined && title !== api.title) api.setTitle(title);
  }, [api, title]);

  function activate() {
    if (!api.isActive && api.isVisible) api.group.api.setActive();
    if (api.isVisible) noteActive(dock().getPanel(api.id));
  }

  return (
    <section
      className="part"
      aria-label={title}
      tabIndex={-1}
      data-part={part?.id}
      data-area={part?.area}
      data-instance={api.id}
      data-visible={visibility === 'visible' ? '' : undefined}
      onFocusCapture={activate}
      onPointerDownCapture={activate}
    >
      <PartInstance value={api.id}>
        <ErrorBoundary>{visibility !== 'unseen' && <PartContent instance={api.id} />}</ErrorBoundary>
      </PartInstance>
    </section>
  );
}

const PartContent = memo(function PartContent({ instance }: { readonly instance: string }) {
  const stored = useOpenParts((parts) => parts[instance]?.params);
  const part = partOf(instance);
  const isUsable = useMemo(() => part?.params.safeParse(stored).success, [part, stored]);
  const setParams = useCallback((changes: object) => setPartParams(instance, changes), [instance]);
  if (!part || !stored || !isUsable) return <EmptyState>{t('partUnusable')}</EmptyState>;
  return <part.component params={stored} setParams={setParams} />;
});

/** Dockview scrolls to a tab once, when it comes to the front: before it has its title, and before the overflow button takes room. */
function useKeptInView(api: IDockviewPanelHeaderProps['api']) {
  const tab = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const observer = new ResizeObserver(() => {
      if (api.isVisible) tab.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    });
    const follow = () => {
      observer.disconnect();
      const strip = api.group.element.querySelector('.dv-tabs-container');
      if (api.isVisible) for (const element of [tab.current, strip]) if (element) observer.observe(element);
    };
    const subscriptions = [api.onDidVisibilityChange(follow), api.onDidGroupChange(follow)];
    follow();
    return () => {
      observer.disconnect();
      for (const subscription of subscriptions) subscription.dispose();
    };
  }, [api]);
  return tab;
}

export function PartTab({ api }: IDockviewPanelHeaderProps) {
  const title = useOpenParts((parts) => parts[api.id]?.title);
  const plex = useOpenParts((parts) => parts[api.id]?.plex);
  const close = () => attempt(() => closePart(api.id));
  return (
    <div
      ref={useKeptInView(api)}
      className="part-tab"
      title={title}
      data-environment={plex?.environment}
      onAuxClick={(event) => {
        if (event.button === 1) close();
      }}
      onContextMenu={(event) => {
        api.setActive();
        showContextMenu(event, menuSections('tab', { ...currentContext(), part: api.id }));
      }}
    >
      <span className="ellipsis">{title}</span>
      {plex?.environment === 'production' && <Badge tone="danger">{t('productionShort')}</Badge>}
      {plex?.simulated && <Badge tone="neutral">{t('simulatorShort')}</Badge>}
      {/* Not a button: a tab may hold no other control. The keyboard has Close tab. */}
      <span
        className="part-close"
        title={t('closeTab')}
        onPointerDown={(event) => event.preventDefault()}
        onClick={close}
      >
        <X />
      </span>
    </div>
  );
}
