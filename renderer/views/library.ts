import type { DescribedTable } from '@shared/results/described-table';
import { allViews, findView, shippedViews, type ViewLibrary } from '@shared/results/saved-view';
import { plainView } from '@shared/results/view';
import { call } from '../host/backend';
import { mirror } from '../host/mirror';
import type { NamedView } from '../results/table/table-store';

export const library = mirror<ViewLibrary>({ shipped: shippedViews, own: [], defaults: {} }, 'views.changed', () =>
  call('views.list'),
);

export function namedView(name: string | undefined): NamedView {
  const saved = name === undefined ? undefined : findView(allViews(library.get()), name);
  return { viewName: saved?.name, view: saved?.view ?? plainView };
}

export function defaultViewFor({ resourceType }: DescribedTable): NamedView {
  return namedView(new Map(Object.entries(library.get().defaults)).get(resourceType ?? ''));
}
