import { useState } from 'react';
import * as Aria from 'react-aria-components';
import { MenuItemContent, runAfterClosing } from '../ui/menu';
import { showDialog } from '../ui/overlays';
import { SearchMenu } from '../ui/search-menu';
import { allActions, isAvailable } from './actions';
import type { Context } from './context';
import { t } from './messages';
import { features, type Action } from './registry';

const MOST_SHOWN = 60;

export function showPalette(context: Context): Promise<undefined> {
  return showDialog((close) => <Palette context={context} onClose={() => close()} />);
}

function matchingActions(text: string, context: Context): readonly Action[] {
  const typed = text.trim().toLowerCase();
  const words = typed.split(/\s+/);
  const rank = ({ title }: Action) => {
    const place = title.toLowerCase().indexOf(typed);
    return place < 0 ? Number.MAX_SAFE_INTEGER : place * 1000 + (typed ? title.length : 0);
  };
  const registered = allActions()
    .filter(({ title, detail = '' }) => words.every((word) => `${title} ${detail}`.toLowerCase().includes(word)))
    .filter((action) => action.palette !== false && isAvailable(action, context))
    .sort((left, right) => rank(left) - rank(right));
  const found = typed ? features().flatMap(({ search }) => search?.(text.trim(), context) ?? []) : [];
  return [...registered.slice(0, MOST_SHOWN), ...found.slice(0, MOST_SHOWN)];
}

function Palette({ context, onClose }: { readonly context: Context; readonly onClose: () => void }) {
  const [text, setText] = useState('');

  function choose(action: Action) {
    onClose();
    runAfterClosing(() => action.run(context));
  }

  return (
    <Aria.ModalOverlay className="scrim palette" isOpen isDismissable onOpenChange={onClose}>
      <Aria.Modal className="modal size-medium">
        <Aria.Dialog className="fill" aria-label={t('palette')}>
          <SearchMenu
            label={t('palette')}
            searchLabel={t('paletteHint')}
            emptyText={t('paletteEmpty')}
            text={text}
            onSearch={setText}
            items={matchingActions(text, context)}
          >
            {(action) => (
              <Aria.MenuItem className="menu-item" textValue={action.title} onAction={() => choose(action)}>
                <MenuItemContent label={action.title} icon={action.icon} checked={action.checked?.(context)} />
                <span className="palette-detail muted small ellipsis">{action.detail}</span>
                {action.keys && <kbd>{action.keys}</kbd>}
              </Aria.MenuItem>
            )}
          </SearchMenu>
        </Aria.Dialog>
      </Aria.Modal>
    </Aria.ModalOverlay>
  );
}
