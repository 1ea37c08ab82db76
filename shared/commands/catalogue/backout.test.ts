import { expect, it } from 'vitest';
import { brief, desk } from '../../../electron/console/changes/testing/desk';
import { notableStatuses, queryFor } from '../../changes/snapshot';
import { statusColumnOf } from '../../changes/subject';
import { valuesOf } from '../command';
import { parseCommand } from '../parse';
import { resources } from '.';

const switches = resources.flatMap((resource) =>
  resource.statuses.filter(({ setBy }) => setBy).map((status) => [status.value, resource.plural, status, resource]),
);

it.each(switches)('%s of %s is previewed, set and backed out', async (word, _, { setBy, clearedBy }, resource) => {
  const { preview, change, backOut, rows } = desk();
  const [example] = resource.commands.find(({ verb }) => verb === 'UPD').examples;
  const names = valuesOf(parseCommand(example).command, 'NAME');
  const query = queryFor(resource, names);
  const update = (action) =>
    query.replace('QRY', 'UPD').replace(
      'SHOW(ALL)',
      action.reduceRight((inner, outer) => `${outer}(${inner})`),
    );
  const statuses = async () =>
    (await rows(query)).flatMap((row) => notableStatuses(resource, row[statusColumnOf(resource).id]));

  await change(update(clearedBy));
  expect(await statuses()).toEqual([]);
  const [{ lines, notes }] = (await preview(update(setBy))).commands;
  expect(brief(lines)[0]).toContain(`>${word} change`);
  expect(notes.filter(({ text }) => !text.includes('not wholly confirmed'))).toEqual([]);
  const { id } = await change(update(setBy));
  expect(await statuses()).toContain(word);
  await backOut({ ids: [id] });
  expect(await statuses()).toEqual([]);
});
