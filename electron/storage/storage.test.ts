import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { temporaryHome, temporaryStorage } from '../testing/temporary-home';

const format = { version: 1, schema: z.array(z.string()) };
const run = promisify(execFile);

function setUp(content?) {
  const { home, problems, storage } = temporaryStorage();
  const path = join(home, 'items.json');
  if (content !== undefined) writeFileSync(path, content);
  return { home, problems, storage, path, items: storage.document('items', format, () => []) };
}

async function buildSaver() {
  const outfile = join(temporaryHome(), 'saver.cjs');
  const entry = fileURLToPath(new URL('testing/saver.ts', import.meta.url));
  await build({ entryPoints: [entry], outfile, bundle: true, platform: 'node' });
  return outfile;
}

describe('a stored file', () => {
  it.each(['', '{"version":1,"data":["a"', '{"version":1,"data":[7]}', '["a"]'])(
    'is set aside whole and named when it holds %j',
    async (content) => {
      const { home, problems, items } = setUp(content);
      expect(await items.update((saved) => [...saved, 'new'])).toEqual(['new']);
      const aside = readdirSync(home).find((name) => name.includes('.damaged-'));
      expect(readFileSync(join(home, aside), 'utf8')).toBe(content);
      expect(problems).toEqual([expect.stringContaining(aside)]);
    },
  );

  it('is left untouched when a newer version wrote it', async () => {
    const content = '{"version":2,"data":{"items":["a"]}}';
    const { problems, items, path, storage } = setUp(content);
    expect(await items.read()).toEqual([]);
    await expect(items.update(() => ['b'])).rejects.toThrow('newer Plexdesk');
    await expect(storage.file('items', format).remove()).rejects.toThrow('newer Plexdesk');
    expect(readFileSync(path, 'utf8')).toBe(content);
    expect(problems).toHaveLength(1);
  });

  it('goes through each migration in turn', async () => {
    const { storage } = setUp('{"version":1,"data":"a,b"}');
    const migrations = { 1: (text) => text.split(','), 2: (list) => list.map((item) => item.toUpperCase()) };
    expect(await storage.file('items', { ...format, version: 3, migrations }).read()).toEqual(['A', 'B']);
  });

  it('refuses data that it could not read back', async () => {
    const { items } = setUp('{"version":1,"data":["a"]}');
    await expect(items.update(() => [7])).rejects.toThrow('Could not save');
    expect(await items.read()).toEqual(['a']);
  });

  it('cannot be reached outside its folder', () => {
    expect(() => setUp().storage.collection('views', format).file('../items')).toThrow('not the id');
  });
});

describe('saving from other processes', () => {
  it('loses nothing when two save at once', async () => {
    const { home, items } = setUp();
    const saver = await buildSaver();
    await Promise.all(['a', 'b'].map((prefix) => run(process.execPath, [saver, home, prefix, '40', '0'])));
    expect(new Set(await items.read()).size).toBe(80);
  });

  it('keeps all that was saved when a process is killed while saving', async () => {
    const { home, items, path, problems } = setUp();
    const saver = await buildSaver();
    const acknowledged = [];
    for (const [prefix, delay] of Object.entries({ a: 0, b: 3, c: 7, d: 15 })) {
      const child = spawn(process.execPath, [saver, home, prefix, '1000', '200000']);
      child.stdout.on('data', (lines) => acknowledged.push(...String(lines).trim().split('\n')));
      child.stdout.once('data', () => setTimeout(() => child.kill('SIGKILL'), delay));
      await once(child, 'close');
      // Ages the dead process's lock, rather than waiting for it to go stale.
      if (existsSync(`${path}.lock`)) utimesSync(`${path}.lock`, 0, 0);
    }
    const saved = (await items.update((list) => [...list, 'after'])).map((item) => item.trim());
    expect(saved).toEqual(expect.arrayContaining([...acknowledged, 'a0', 'd0', 'after']));
    expect(problems).toEqual([]);
  });

  it.skipIf(process.platform === 'win32')('keeps all that was saved when the disk takes no more', async () => {
    const { home, items } = setUp();
    // A limit on file size makes the write fail halfway, as a full disk does.
    const limited = [
      '-c',
      'ulimit -f 64; exec "$@"',
      'sh',
      process.execPath,
      await buildSaver(),
      home,
      'a',
      '99',
      '9000',
    ];
    const failure = await run('sh', limited).catch((error) => error);
    expect(failure.stderr).toContain('What was saved before is unchanged');
    expect((await items.read()).map((item) => item.trim())).toEqual(failure.stdout.trim().split('\n'));
    expect(readdirSync(home)).toEqual(['items.json']);
  });
});
