import { Button } from '../ui/button';
import { MenuButton } from '../ui/menu';
import { attempt } from '../ui/notifications';
import { menuSections } from './actions';
import type { Context } from './context';
import { useContributionsVersion, type MenuId } from './registry';

interface Props {
  readonly menu: MenuId;
  readonly context: Context;
  /** Runs a button's action in some other context than the one that decides what is offered. */
  readonly onRun?: (id: string) => void;
}

/** A button for each action placed in `menu`, and a drop-down for each submenu. */
export function ActionButtons({ menu, context, onRun }: Props) {
  useContributionsVersion();
  return menuSections(menu, context)
    .flat()
    .map((entry) =>
      'items' in entry ? (
        <MenuButton key={entry.label} label={entry.label} sections={[entry.items]} />
      ) : (
        <Button
          key={entry.id}
          variant="quiet"
          icon={entry.icon}
          hint={[entry.label, entry.keys].filter(Boolean).join(' · ')}
          onPress={() => (onRun && entry.id ? onRun(entry.id) : attempt(entry.run))}
        >
          <span className="action-label">{entry.label}</span>
        </Button>
      ),
    );
}
