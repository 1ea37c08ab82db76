import type { ReactElement } from 'react';
import * as Aria from 'react-aria-components';

interface Props<Item> {
  readonly label: string;
  readonly searchLabel: string;
  readonly emptyText: string;
  readonly text: string;
  readonly onSearch: (text: string) => void;
  /** Those that match `text`. */
  readonly items: readonly Item[];
  readonly children: (item: Item) => ReactElement;
}

/** A search field over a menu. The arrows move through the menu while the keyboard stays in the field. */
export function SearchMenu<Item extends { readonly id: string }>(props: Props<Item>) {
  const { label, searchLabel, emptyText, text, onSearch, items, children } = props;
  return (
    <Aria.Autocomplete inputValue={text} onInputChange={onSearch}>
      <Aria.SearchField aria-label={searchLabel} className="palette-search" autoFocus>
        <Aria.Input className="input" placeholder={searchLabel} />
      </Aria.SearchField>
      {/* What scrolls must be able to take the focus, and a menu that could would no longer follow the field. */}
      <div className="scroll searched-menu" role="group" aria-label={label} tabIndex={0}>
        <Aria.Menu
          className="menu"
          aria-label={label}
          items={items}
          renderEmptyState={() => <p className="muted padded">{emptyText}</p>}
        >
          {children}
        </Aria.Menu>
      </div>
    </Aria.Autocomplete>
  );
}
