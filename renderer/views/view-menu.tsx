import { Palette } from 'lucide-react';
import { useStore } from 'zustand';
import { allExpanded } from '@shared/results/groups';
import { findView, viewNameSchema, writeViewsFile, type SavedView } from '@shared/results/saved-view';
import { plainView, sameView, type View } from '@shared/results/view';
import { call } from '../host/backend';
import { host } from '../host/host';
import { pickFiles } from '../host/pick-files';
import type { TableStore } from '../results/table/table-store';
import { askText, confirm } from '../ui/dialog';
import { MenuButton, type MenuItem, type MenuSections } from '../ui/menu';
import { notify } from '../ui/notifications';
import { editColourRules } from './colour-rules-dialog';
import { importViewsFile } from './import-views';
import { library, namedView } from './library';
import { t } from './messages';
import './views.css';

export function ViewMenu({ store }: { readonly store: TableStore }) {
  library.use();
  const view = useStore(store, (state) => state.view);
  const saved = namedView(useStore(store, (state) => state.viewName));
  const name = `${saved.viewName ?? t('standard')}${sameView(view, saved.view) ? '' : '*'}`;
  const label = <span className="ellipsis view-name">{t('viewButton', { name })}</span>;
  return <MenuButton variant="plain" label={label} sections={() => viewSections(store)} />;
}

export function switchView(store: TableStore, name: string | undefined): void {
  store.update({ ...namedView(name), folding: allExpanded });
}

function viewSections(store: TableStore): MenuSections {
  const { view, viewName: lastName, source } = store.getState();
  const { own, shipped, defaults } = library.get();
  const { viewName, view: savedView } = namedView(lastName);
  const mine = own.find(({ name }) => name === viewName);
  const modified = !sameView(view, savedView);
  const choice = ({ name }: Partial<SavedView>): MenuItem => ({
    label: name ?? t('standard'),
    checked: name === viewName,
    run: () => switchView(store, name),
  });
  const { resourceType, resource } = source.table;
  const isDefault = namedView(defaults[resourceType ?? '']).viewName === viewName;
  const asDefault = (resourceType: string): MenuItem => ({
    label: t('makeDefault', { resources: resource?.plural ?? resourceType }),
    checked: isDefault,
    disabled: isDefault && viewName === undefined,
    run: () => call('views.setDefault', { resourceType, name: isDefault ? undefined : viewName }),
  });
  return [
    [{}, ...shipped].map(choice),
    own.map(choice),
    [{ label: t('colourRulesItem'), icon: Palette, run: () => editColourRules(store) }],
    [
      { label: t('newView'), run: () => saveNew(store, plainView, t('newViewTitle'), t('create')) },
      { label: t('save'), disabled: !modified, run: () => saveView(store) },
      { label: t('saveAs'), run: () => saveNew(store, view, t('saveAsTitle'), t('save')) },
      { label: t('revert'), disabled: !modified, run: () => switchView(store, viewName) },
      { label: t('rename'), disabled: !mine, run: () => mine && rename(store, mine.name) },
      { label: t('delete'), disabled: !mine, run: () => mine && remove(store, mine.name) },
      ...(resourceType ? [asDefault(resourceType)] : []),
    ],
    [
      { label: t('import'), run: importViews },
      { label: t('exportOne'), disabled: !viewName, run: () => viewName && exportViews([{ name: viewName, view }]) },
      { label: t('exportAll'), disabled: own.length === 0, run: () => exportViews(own) },
    ],
  ];
}

function checkedName(text: string): string {
  const parsed = viewNameSchema.safeParse(text);
  if (!parsed.success) throw new Error(parsed.error.issues[0]?.message);
  if (parsed.data.toLowerCase() === t('standard').toLowerCase()) throw new Error(t('reservedName'));
  return parsed.data;
}

/** A view that is not the user's own is saved under a new name. */
export async function saveView(store: TableStore): Promise<void> {
  const { view, viewName } = store.getState();
  const mine = findView(library.get().own, viewName ?? '');
  if (!mine) return saveNew(store, view, t('saveAsTitle'), t('save'));
  await call('views.save', { saved: { name: mine.name, view }, mode: 'replace' });
  notify(t('saved', { name: mine.name }));
}

function saveNew(store: TableStore, view: View, title: string, submitLabel: string) {
  async function onSubmit(text: string) {
    const name = checkedName(text);
    await call('views.save', { saved: { name, view }, mode: 'create' });
    await library.load();
    store.update({ viewName: name, view });
  }
  return askText({ title, label: t('name'), submitLabel, onSubmit });
}

function rename(store: TableStore, name: string) {
  async function onSubmit(text: string) {
    const newName = checkedName(text);
    await call('views.rename', { name, newName });
    await library.load();
    store.update({ viewName: newName });
  }
  return askText({
    title: t('renameTitle'),
    label: t('name'),
    initial: name,
    submitLabel: t('renameButton'),
    onSubmit,
  });
}

async function remove(store: TableStore, name: string): Promise<void> {
  if (!(await confirm({ title: t('deleteTitle'), text: t('deleteText', { name }), confirmLabel: t('deleteButton') })))
    return;
  await call('views.remove', { name });
  switchView(store, undefined);
}

function exportViews(views: readonly SavedView[]): Promise<boolean> {
  return host.saveFile('plexdesk-views.json', new TextEncoder().encode(writeViewsFile(views)));
}

async function importViews(): Promise<void> {
  for (const file of await pickFiles({ accept: '.json', multiple: true })) await importViewsFile(file);
}
