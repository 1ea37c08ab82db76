import { Button } from '../ui/button';
import { MenuButton } from '../ui/menu';
import { attempt } from '../ui/notifications';
import { menuSections } from './actions';
import type { Context } from './context';
import { useContributionsVersion, type MenuId } from './registry';

/** A button for each action placed in `menu`, and a drop-down for each submenu. */
export function ActionButtons({ menu, context }: { readonly menu: MenuId; readonly context: Context }) {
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
          onPress={() => attempt(entry.run)}
        >
          <span className="action-label">{entry.label}</span>
        </Button>
      ),
    );
}
