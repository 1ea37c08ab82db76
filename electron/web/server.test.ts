import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { pack, unpack } from '@shared/packing';
import { temporaryHome } from '../testing/temporary-home';
import { serveWeb } from './server';

async function serve() {
  const home = temporaryHome();
  const rendererFolder = join(home, 'renderer');
  mkdirSync(join(rendererFolder, 'assets'), { recursive: true });
  writeFileSync(join(rendererFolder, 'index.html'), 'page');
  writeFileSync(join(home, 'private.txt'), 'private');
  const host = await serveWeb({ home, port: 0, rendererFolder });
  onTestFinished(() => host.close());
  const { port, search, origin, hostname } = new URL(host.url);
  const fetchPath = async (path, headers = {}) =>
    (await once(get({ hostname, port, path, headers }), 'response'))[0].resume();
  const connect = async (query, options) => {
    const socket = new WebSocket(`ws://${hostname}:${port}/${query}`, options);
    await once(socket, 'open');
    return socket;
  };
  return { hostname, search, origin, fetchPath, connect };
}

describe('the web host', () => {
  it('serves its page on loopback, only with its own token, Host and Origin', async () => {
    const { hostname, search, fetchPath } = await serve();
    const status = async (...args) => (await fetchPath(...args)).statusCode;
    expect(hostname).toBe('127.0.0.1');
    expect((await fetchPath(`/${search}`)).headers['content-security-policy']).toContain("script-src 'self'");
    expect(await status(`/${search}`)).toBe(200);
    expect(await status('/')).toBe(403);
    expect(await status(`/${(await serve()).search}`)).toBe(403);
    expect(await status(`/${search}`, { host: 'other.example' })).toBe(403);
    expect(await status(`/${search}`, { origin: 'http://other.example' })).toBe(403);
    expect(await status(`/assets/../../private.txt${search}`)).toBe(404);
  });

  it('opens its socket only to its own page', async () => {
    const { search, origin, connect } = await serve();
    await expect(connect('', { origin })).rejects.toThrow('403');
    await expect(connect(search, {})).rejects.toThrow('403');
    await expect(connect(search, { origin: 'http://other.example' })).rejects.toThrow('403');
  });

  it('checks every call, and hangs up on what is not one', async () => {
    const { search, origin, connect } = await serve();
    const socket = await connect(search, { origin });
    const ask = async (name, input?) => {
      socket.send(pack({ id: 1, name, input }));
      return unpack((await once(socket, 'message'))[0]);
    };
    expect(await ask('groups.list')).toEqual({ kind: 'answer', id: 1, output: [] });
    expect((await ask('constructor')).text).toBe('There is no call named constructor.');
    expect((await ask('history.pin', { id: 'a', pinned: 'yes' })).text).toContain('pinned');
    expect((await ask('history.open', { id: '../settings' })).text).toContain('not the id');
    socket.send('hello');
    expect((await once(socket, 'close'))[0]).toBe(1003);
  });
});
