import { Check, ChevronDown, ChevronRight, type LucideIcon } from 'lucide-react';
import { useRef, type ComponentProps, type ReactNode } from 'react';
import * as Aria from 'react-aria-components';
import { Button } from './button';
import { t } from './messages';
import { attempt } from './notifications';
import { showDialog } from './overlays';

export interface MenuItem {
  readonly id?: string;
  readonly label: string;
  readonly icon?: LucideIcon;
  readonly keys?: string;
  readonly checked?: boolean;
  readonly disabled?: boolean;
  readonly run: () => unknown;
}

export interface Submenu {
  readonly label: string;
  readonly items: readonly MenuItem[];
}

/** Runs of items, with a line between them. Empty runs are dropped. */
export type MenuSections = readonly (readonly (MenuItem | Submenu)[])[];

/** Lets a dialog close and hand the focus back first, so that what it opens keeps the focus. */
export function runAfterClosing(run: () => unknown): void {
  requestAnimationFrame(() => setTimeout(() => attempt(run)));
}

/**
 * As `runAfterClosing`, but before the frame in which the menu goes is painted. React removes the menu in a microtask,
 * and the focus goes back in a frame callback that is asked for then, so this one must be asked for later still.
 */
function runAsMenuCloses(run: () => unknown): void {
  queueMicrotask(() => queueMicrotask(() => requestAnimationFrame(() => attempt(run))));
}

export function MenuItemContent({ label, icon, checked, keys }: Omit<MenuItem, 'run'>) {
  const Icon = checked === undefined ? icon : checked && Check;
  return (
    <>
      <span className="menu-icon">{Icon && <Icon />}</span>
      <Aria.Text slot="label" className="grow ellipsis">
        {label}
      </Aria.Text>
      {keys && <kbd>{keys}</kbd>}
    </>
  );
}

function Entry({ entry, id }: { readonly entry: MenuItem | Submenu; readonly id: string }) {
  if ('items' in entry) {
    return (
      <Aria.SubmenuTrigger>
        <Aria.MenuItem id={id} className="menu-item" textValue={entry.label}>
          <MenuItemContent label={entry.label} />
          <ChevronRight />
        </Aria.MenuItem>
        <Aria.Popover className="popover" offset={-2} crossOffset={-5}>
          <Menu sections={[entry.items]} />
        </Aria.Popover>
      </Aria.SubmenuTrigger>
    );
  }
  return (
    <Aria.MenuItem
      id={id}
      className="menu-item"
      textValue={entry.label}
      isDisabled={entry.disabled}
      onAction={() => runAsMenuCloses(entry.run)}
      render={(dom) => (
        <div
          {...(dom as ComponentProps<'div'>)}
          {...(entry.checked !== undefined && { role: 'menuitemcheckbox', 'aria-checked': entry.checked })}
        />
      )}
    >
      <MenuItemContent {...entry} />
    </Aria.MenuItem>
  );
}

interface MenuProps extends Pick<Aria.MenuProps<object>, 'aria-label' | 'autoFocus' | 'onClose'> {
  /** A function is called when the menu opens. */
  readonly sections: MenuSections | (() => MenuSections);
}

function Menu({ sections, ...rest }: MenuProps) {
  const filled = (typeof sections === 'function' ? sections() : sections).filter((section) => section.length > 0);
  return (
    <Aria.Menu className="menu" {...rest}>
      {filled.map((section, sectionIndex) => (
        <Aria.MenuSection key={sectionIndex} className="menu-section">
          {section.map((entry, index) => (
            <Entry key={index} id={`${sectionIndex}.${index}`} entry={entry} />
          ))}
        </Aria.MenuSection>
      ))}
    </Aria.Menu>
  );
}

interface DropdownProps extends ComponentProps<typeof Button> {
  readonly label: ReactNode;
}

function DropdownButton({ label, variant = 'quiet', ...rest }: DropdownProps) {
  return (
    <Button variant={variant} {...rest}>
      {label}
      <ChevronDown className="dropdown-arrow" />
    </Button>
  );
}

export function MenuButton({ sections, ...button }: DropdownProps & Pick<MenuProps, 'sections'>) {
  return (
    <Aria.MenuTrigger>
      <DropdownButton {...button} />
      <Aria.Popover className="popover" placement="bottom start" offset={2}>
        <Menu sections={sections} />
      </Aria.Popover>
    </Aria.MenuTrigger>
  );
}

interface PopoverProps extends Omit<DropdownProps, 'children'> {
  readonly title: string;
  readonly children: (close: () => void) => ReactNode;
}

export function PopoverButton({ title, children, ...button }: PopoverProps) {
  return (
    <Aria.DialogTrigger>
      <DropdownButton {...button} />
      <Aria.Popover className="popover" placement="bottom start" offset={2}>
        <Aria.Dialog aria-label={title}>{({ close }) => children(close)}</Aria.Dialog>
      </Aria.Popover>
    </Aria.DialogTrigger>
  );
}

type Place = Pick<MouseEvent, 'clientX' | 'clientY' | 'preventDefault'>;

/** Call it from `onContextMenu`, which the menu key and Shift+F10 raise too. */
export function showContextMenu(event: Place, sections: MenuSections): void {
  event.preventDefault();
  if (sections.every((section) => section.length === 0)) return;
  const position = { left: event.clientX, top: event.clientY };
  void showDialog((close) => <ContextMenu position={position} sections={sections} onClose={() => close()} />);
}

interface ContextMenuProps extends MenuProps {
  readonly position: { readonly left: number; readonly top: number };
  readonly onClose: () => void;
}

function ContextMenu({ position, sections, onClose }: ContextMenuProps) {
  const anchor = useRef<HTMLDivElement>(null);
  return (
    <Aria.MenuTrigger isOpen onOpenChange={onClose}>
      <div ref={anchor} className="menu-anchor" style={position} />
      <Aria.Popover
        className="popover"
        triggerRef={anchor}
        // Beside the pointer, a long menu slides up to fit; below it, it would be cut off.
        placement="end top"
        offset={2}
        aria-label={t('contextMenu')}
      >
        <Menu sections={sections} aria-label={t('contextMenu')} autoFocus="first" />
      </Aria.Popover>
    </Aria.MenuTrigger>
  );
}
