import { Settings } from 'lucide-react';
import { call } from '../host/backend';
import { showDialog } from '../ui/overlays';
import { contributionsChanged, type Action, type Feature } from '../workbench/registry';
import { t } from './messages';
import { settings } from './settings';
import { SettingsDialog, themes } from './settings-dialog';

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

function applyTheme(): void {
  const { theme } = settings.get();
  document.documentElement.dataset.theme = theme === 'system' ? (systemIsDark.matches ? 'dark' : 'light') : theme;
  contributionsChanged();
}

export const feature: Feature = {
  actions: [
    {
      id: 'settings.open',
      title: t('settingsAction'),
      icon: Settings,
      keys: 'Ctrl+,',
      placements: [{ menu: 'file', order: 90 }],
      run: () => showDialog((close) => <SettingsDialog onClose={close} />),
    },
    ...themes.map((theme): Action => ({
      id: `theme.${theme}`,
      title: t('themeAction', { theme: t(theme) }),
      placements: [{ menu: 'view', order: 50, submenu: t('theme'), title: t(theme) }],
      checked: () => settings.get().theme === theme,
      run: () => call('settings.change', { theme }),
    })),
  ],
  start() {
    systemIsDark.addEventListener('change', applyTheme);
    settings.use.subscribe(applyTheme);
    return settings.load();
  },
};
