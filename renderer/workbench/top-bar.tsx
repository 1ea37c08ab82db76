import { Search } from 'lucide-react';
import { host } from '../host/host';
import { Button, Toolbar } from '../ui/button';
import { MenuButton } from '../ui/menu';
import { ActionButtons } from './action-buttons';
import { menuSections } from './actions';
import { currentContext, useWorkbenchContext } from './context';
import { t } from './messages';
import { showPalette } from './palette';
import { barMenus } from './registry';

function BarMenu({ id }: { readonly id: (typeof barMenus)[number] }) {
  return <MenuButton label={t(id)} sections={() => menuSections(id, currentContext())} />;
}

export function TopBar() {
  const context = useWorkbenchContext();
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
        <ActionButtons menu="toolbar" context={context} />
        {host.setMenus && <BarMenu id="wizards" />}
      </Toolbar>
      <Button className="palette-button" icon={Search} onPress={() => void showPalette(currentContext())}>
        <span className="grow ellipsis">{t('paletteHint')}</span>
        <kbd>Ctrl+K</kbd>
      </Button>
    </header>
  );
}
