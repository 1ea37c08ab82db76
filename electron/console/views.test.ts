import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { shippedViews } from '@shared/results/saved-view';
import { viewOf } from '@shared/results/view';
import { temporaryStorage } from '../testing/temporary-home';
import { Views } from './views';

const hiding = (...hidden) => viewOf({ columns: { hidden } });
const names = async (views) => (await views.library()).own.map(({ name }) => name);

function open(home) {
  const opened = temporaryStorage(home);
  return { ...opened, views: new Views(opened.storage) };
}

test('a view and its place as a default survive a rename and a restart, and go together', async () => {
  const { views, home } = open();
  await views.save({ name: '../Night/shift', view: hiding('CC') }, 'create');
  await views.setDefault('TRAN', '../Night/shift');
  await views.setDefault('DB', 'Stopped');
  await views.rename('../night/SHIFT', 'day');
  await views.rename('day', 'Day');
  expect(await open(home).views.library()).toMatchObject({
    own: [{ name: 'Day', view: hiding('CC') }],
    defaults: { TRAN: 'Day' },
  });
  await views.remove('Day');
  expect(await views.library()).toEqual({ shipped: shippedViews, own: [], defaults: { DB: 'Stopped' } });
});

test('a name that is taken is refused, and both views stay', async () => {
  const { views } = open();
  for (const name of ['A', 'B']) await views.save({ name, view: hiding(name) }, 'create');
  await expect(views.save({ name: 'a', view: hiding() }, 'create')).rejects.toThrow('already a view');
  await expect(views.save({ name: 'Drift', view: hiding() }, 'replace')).rejects.toThrow('already a view');
  await expect(views.rename('A', 'b')).rejects.toThrow('already a view');
  expect((await views.library()).own).toEqual(['A', 'B'].map((name) => ({ name, view: hiding(name) })));
});

test('importing replaces nothing and repeats nothing', async () => {
  const { views } = open();
  await views.save({ name: 'A', view: hiding('CC') }, 'create');
  const incoming = [{ name: 'A', view: hiding('LQ') }, ...shippedViews.slice(0, 1)];
  expect(await views.import(incoming)).toEqual(['A (2)', 'Stopped']);
  await views.import(incoming);
  expect(await names(views)).toEqual(['A', 'A (2)']);
});

test('two writers at once lose nothing, and only one gets a name', async () => {
  const { views, home } = open();
  const saves = [views, open(home).views].flatMap((each, at) => [
    each.save({ name: `Own ${at}`, view: hiding() }, 'create'),
    each.save({ name: 'Both', view: hiding() }, 'create'),
    each.setDefault(`TYPE${at}`, 'Both'),
  ]);
  expect((await Promise.allSettled(saves)).filter(({ status }) => status === 'rejected')).toHaveLength(1);
  expect(await names(views)).toEqual(['Both', 'Own 0', 'Own 1']);
  expect((await views.library()).defaults).toEqual({ TYPE0: 'Both', TYPE1: 'Both' });
});

test('a damaged view is set aside and named, and the others are kept', async () => {
  const { views, home, problems } = open();
  await views.save({ name: 'Bad', view: hiding() }, 'create');
  const folder = join(home, 'views');
  writeFileSync(join(folder, readdirSync(folder)[0]), '{"version":1,"da');
  await views.save({ name: 'Good', view: hiding() }, 'create');
  expect(await names(views)).toEqual(['Good']);
  expect(readFileSync(/aside as (\S+)/.exec(problems[0])[1], 'utf8')).toBe('{"version":1,"da');
});
