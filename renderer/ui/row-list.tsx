import type { MouseEvent, ReactNode } from 'react';
import { ListBox, ListBoxItem, ListLayout, Virtualizer } from 'react-aria-components';

const layoutOptions = { rowHeight: 24 };

interface Props<Item> {
  readonly label: string;
  readonly items: readonly Item[];
  readonly selected: ReadonlySet<string>;
  readonly onSelect: (ids: ReadonlySet<string>) => void;
  /** A double click, or Enter. */
  readonly onOpen: (item: Item) => void;
  readonly onContextMenu?: (event: MouseEvent, items: readonly Item[]) => void;
  readonly textOf: (item: Item) => string;
  readonly children: (item: Item) => ReactNode;
}

/** A long list of one-line rows. It draws only those on screen. */
export function RowList<Item extends { readonly id: string }>(props: Props<Item>) {
  const { label, items, selected, onSelect, onOpen, onContextMenu, textOf, children } = props;

  function openMenu(event: MouseEvent, item: Item) {
    if (!selected.has(item.id)) onSelect(new Set([item.id]));
    onContextMenu?.(event, selected.has(item.id) ? items.filter(({ id }) => selected.has(id)) : [item]);
  }

  return (
    <Virtualizer layout={ListLayout} layoutOptions={layoutOptions}>
      <ListBox
        aria-label={label}
        className="row-list"
        items={items}
        dependencies={[selected, children]}
        selectionMode="multiple"
        selectionBehavior="replace"
        selectedKeys={selected}
        onSelectionChange={(keys) =>
          onSelect(new Set(keys === 'all' ? items.map(({ id }) => id) : [...keys].map(String)))
        }
      >
        {(item) => (
          <ListBoxItem
            className="row-list-item"
            textValue={textOf(item)}
            onAction={() => onOpen(item)}
            onContextMenu={(event) => openMenu(event, item)}
          >
            {children(item)}
          </ListBoxItem>
        )}
      </ListBox>
    </Virtualizer>
  );
}
