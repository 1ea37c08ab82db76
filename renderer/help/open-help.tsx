import { Maximize2 } from 'lucide-react';
import { useMemo, useState } from 'react';
import { IconButton } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { hasOpenDialog, showDialog } from '../ui/overlays';
import { openPart } from '../workbench/dock';
import { definePart, type PartProps } from '../workbench/parts';
import { HelpBrowser } from './help-browser';
import { t } from './messages';
import { locationOf, locationSchema, type HelpLocation, type HelpSubject } from './subjects';

function HelpPane({
  params: { topic, term, note },
  setParams,
  isNarrow,
}: PartProps<HelpLocation> & { readonly isNarrow?: true }) {
  const location = useMemo(() => ({ topic, term, note }), [topic, term, note]);
  return (
    <HelpBrowser
      location={location}
      place="part"
      onGo={(next) => setParams({ topic: next.topic, term: next.term, note: next.note })}
    >
      {isNarrow && <IconButton icon={Maximize2} label={t('asTab')} onPress={() => openPart(helpTab, location)} />}
    </HelpBrowser>
  );
}

export const helpTab = definePart({
  id: 'help-tab',
  title: t('help'),
  area: 'center',
  params: locationSchema,
  component: HelpPane,
  detachable: true,
});

export const helpPart = definePart({
  id: 'help',
  title: t('help'),
  area: 'right',
  defaultOrder: 20,
  viewMenu: { order: 40 },
  params: locationSchema,
  component: (props) => <HelpPane {...props} isNarrow />,
});

function HelpDialog({ start, onClose }: { readonly start: HelpLocation; readonly onClose: () => void }) {
  const [location, setLocation] = useState(start);
  return (
    <Dialog title={t('help')} size="large" className="help-dialog" onClose={onClose}>
      <HelpBrowser location={location} place="dialog" onGo={setLocation} />
    </Dialog>
  );
}

let isInDialog = false;

/** Shows Help beside the work; or above it while a dialog is open, which would cover the Help part. */
export function openHelp(subject: HelpSubject): void {
  const location = locationOf(subject);
  if (!hasOpenDialog()) openPart(helpPart, location);
  else if (!isInDialog) {
    isInDialog = true;
    void showDialog((close) => <HelpDialog start={location} onClose={close} />).then(() => (isInDialog = false));
  }
}
