import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { expect } from '@playwright/test';
import { decodeEbcdic } from '../../shared/text/ebcdic';
import { chooseMenuItem, dialog, node } from './workbench';

export async function startSimulate(app, ...flags) {
  const server = await app.startServer(['simulate', '--port', '0', ...flags]);
  const [, port] = /^listening on 127\.0\.0\.1:(\d+)$/.exec(server.line);
  return { ...server, port };
}

/**
 * Stands between the console and a listener. Commands always reach the host, but replies wait while `replies` is
 * 'held', and the connection is cut in place of the reply to a command that holds the text `loseReplyTo`.
 */
export async function startRelay(app, hostPort) {
  const relay = { replies: 'passed', held: [], lost: 0 };
  const sockets = [];
  const server = createServer((client) => {
    const host = connect(hostPort, '127.0.0.1');
    for (const socket of [client, host]) sockets.push(socket.on('error', () => undefined));
    let isDoomed = false;
    client.on('close', () => host.destroy());
    client.on('data', (request) => {
      if (!relay.loseReplyTo || !decodeEbcdic(request, '037').includes(relay.loseReplyTo)) return;
      isDoomed = true;
      relay.lost++;
    });
    client.pipe(host).on('end', () => client.end());
    host.on('data', (chunk) => {
      if (isDoomed) client.destroy();
      else if (relay.replies === 'held') relay.held.push(() => client.write(chunk));
      else client.write(chunk);
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  app.servers.push({
    stop() {
      for (const socket of sockets) socket.destroy();
      server.close();
    },
  });
  return Object.assign(relay, {
    port: String(server.address().port),
    release() {
      relay.replies = 'passed';
      for (const pass of relay.held.splice(0)) pass();
    },
  });
}

/** The label of a host that shares its name with a built-in IMSplex. */
export const labelOf = (name, port) => `${name} (127.0.0.1:${port})`;

export async function fillNewPlex(page, name, port) {
  await page.getByRole('toolbar', { name: 'Main' }).getByRole('button', { name: 'Add IMSplex' }).click();
  const form = dialog(page, 'Add IMSplex');
  await form.getByLabel('IMSplex name').fill(name);
  await form.getByLabel('Host', { exact: true }).fill('127.0.0.1');
  await form.getByLabel('Port', { exact: true }).fill(port);
  return form;
}

export async function chooseOnPlex(page, label, item) {
  await (await node(page, label)).click({ button: 'right' });
  await chooseMenuItem(page, item);
}

export async function submitCredentials(form, userId, password = userId) {
  await form.getByLabel('User id').fill(userId);
  await form.getByLabel('Password', { exact: true }).fill(password);
  await form.getByLabel('Password', { exact: true }).press('Enter');
}

export async function signIn(page, label, userId = 'OPER1') {
  await chooseOnPlex(page, label, 'Sign in…');
  await submitCredentials(dialog(page, /^Sign in to/), userId);
  await expect(dialog(page, /^Sign in to/)).toBeHidden();
}

/** Adds PLEX1 at a loopback port without TLS, and signs in. Returns its label. */
export async function connectPlainly(page, port, environment = 'test') {
  const form = await fillNewPlex(page, 'PLEX1', port);
  await form.getByLabel('Environment').selectOption(environment);
  await form.getByText('Use TLS').click();
  await form.getByRole('button', { name: 'Add', exact: true }).click();
  await signIn(page, labelOf('PLEX1', port));
  return labelOf('PLEX1', port);
}
