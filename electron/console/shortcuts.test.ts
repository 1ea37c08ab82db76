import { expect, it } from 'vitest';
import { checkCommand } from '@shared/commands/check';
import { fillParameters } from '@shared/commands/parameters';
import { temporaryStorage } from '../testing/temporary-home';
import { Shortcuts } from './shortcuts';

it('starts with commands that pass the checker, and keeps them removed', async () => {
  const { storage } = temporaryStorage();
  const shortcuts = new Shortcuts(storage);
  const starters = await shortcuts.list();
  expect(starters).toHaveLength(6);
  expect(starters.flatMap(({ command }) => checkCommand(fillParameters(command, { PROGRAM: 'A' })))).toEqual([]);
  for (const { id } of starters) await shortcuts.remove(id);
  expect(await new Shortcuts(storage).list()).toEqual([]);
});

it('replaces by id, refuses a name in use, and loses nothing to a second writer', async () => {
  const { storage } = temporaryStorage();
  const [first, second] = [new Shortcuts(storage), new Shortcuts(storage)];
  const mine = { id: 'a', name: 'Mine', command: 'QRY TRAN', comment: '' };
  await Promise.all([first.save(mine), second.save({ ...mine, id: 'b', name: 'Other' })]);
  await first.save({ ...mine, command: 'QRY PGM' });
  await expect(second.save({ ...mine, id: 'c', name: 'MINE' })).rejects.toThrow('already exists');
  expect((await second.list()).filter(({ id }) => id.length === 1).map(({ command }) => command)).toEqual([
    'QRY PGM',
    'QRY TRAN',
  ]);
});
