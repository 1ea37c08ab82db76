import { useLayoutEffect, useRef, type MouseEvent, type ReactNode, type RefObject } from 'react';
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
  const { label, items, selected, onSelect, textOf, children } = props;
  const latest = useRef(props);
  useLayoutEffect(() => {
    latest.current = props;
  });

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
        {(item) => row(item, textOf(item), children(item), latest)}
      </ListBox>
    </Virtualizer>
  );
}

/** The layout keeps rows that have scrolled away, so a row must not hold on to the whole list that it was made from. */
function row<Item extends { readonly id: string }>(
  item: Item,
  text: string,
  content: ReactNode,
  list: RefObject<Props<Item>>,
) {
  function openMenu(event: MouseEvent) {
    const { items, selected, onSelect, onContextMenu } = list.current;
    if (!selected.has(item.id)) onSelect(new Set([item.id]));
    onContextMenu?.(event, selected.has(item.id) ? items.filter(({ id }) => selected.has(id)) : [item]);
  }

  return (
    <ListBoxItem
      className="row-list-item"
      textValue={text}
      onAction={() => list.current.onOpen(item)}
      onContextMenu={openMenu}
    >
      {content}
    </ListBoxItem>
  );
}
