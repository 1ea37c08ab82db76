import { Search } from 'lucide-react';
import { host } from '../host/host';
import { Button, Toolbar } from '../ui/button';
import { MenuButton } from '../ui/menu';
import { ActionButtons } from './action-buttons';
import { menuSections, runAction } from './actions';
import { currentContext, useWorkbenchContext } from './context';
import { t } from './messages';
import { showPalette } from './palette';
import { barMenus } from './registry';

function BarMenu({ id }: { readonly id: (typeof barMenus)[number] }) {
  return <MenuButton label={t(id)} sections={() => menuSections(id, currentContext())} />;
}

export function TopBar() {
  // Not the whole context: React keeps the props of the render before last, and would keep a closed result with them.
  const target = useWorkbenchContext((context) => context.target);
  return (
    <header className="top-bar">
      {!host.setMenus && (
        <Toolbar label={t('menus')} className="menu-bar">
          {barMenus.map((id) => (
            <BarMenu key={id} id={id} />
          ))}
        </Toolbar>
      )}
      <Toolbar label={t('mainToolbar')} className="main-toolbar">
        <ActionButtons menu="toolbar" context={{ target }} onRun={runAction} />
        {host.setMenus && <BarMenu id="wizards" />}
      </Toolbar>
      <Button className="palette-button" icon={Search} onPress={() => void showPalette(currentContext())}>
        <span className="grow ellipsis">{t('paletteHint')}</span>
        <kbd>Ctrl+K</kbd>
      </Button>
    </header>
  );
}
