import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { WebSocketServer } from 'ws';
import { contentSecurityPolicy } from '@shared/content-security-policy';
import { createBackend } from '../console/backend';

/** Above the largest file that Open accepts. */
const LARGEST_MESSAGE_BYTES = 2 ** 30;

const contentTypes: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

interface WebOptions {
  readonly home: string;
  readonly port: number;
  readonly rendererFolder: string;
}

interface WebHost {
  readonly url: string;
  close(): Promise<void>;
}

export async function serveWeb({ home, port, rendererFolder }: WebOptions): Promise<WebHost> {
  const token = randomBytes(24).toString('hex');
  const server = createServer((request, response) => void serveFile(request, response));
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const boundPort = (server.address() as AddressInfo).port;
  const ownHosts = [`127.0.0.1:${boundPort}`, `localhost:${boundPort}`];

  const sockets = new WebSocketServer({ noServer: true, maxPayload: LARGEST_MESSAGE_BYTES });
  const backend = createBackend(home, (message) => sockets.clients.forEach((client) => client.send(message)));

  // The Host check defeats DNS rebinding; the Origin check, other pages open in the same browser.
  function isOwn({ headers: { host, origin } }: IncomingMessage): boolean {
    return host !== undefined && ownHosts.includes(host) && (origin === undefined || origin === `http://${host}`);
  }

  function hasToken(request: IncomingMessage): boolean {
    const given = Buffer.from(new URLSearchParams(request.url?.split('?')[1]).get('token') ?? '');
    return given.length === token.length && timingSafeEqual(given, Buffer.from(token));
  }

  async function serveFile(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const path = request.url?.split('?')[0] ?? '';
    const isAsset = /^\/assets\/\w[\w.-]*$/.test(path);
    if (!isOwn(request) || request.method !== 'GET' || !(isAsset || hasToken(request))) {
      response.writeHead(403, { 'Content-Type': 'text/plain' }).end('Open the full address that plexdesk printed.');
      return;
    }
    const name = path === '/' ? 'index.html' : path;
    const content = path === '/' || isAsset ? await readFile(join(rendererFolder, name)).catch(() => null) : null;
    if (!content) {
      response.writeHead(404).end();
      return;
    }
    response.writeHead(200, {
      'Content-Type': contentTypes[extname(name)] ?? 'application/octet-stream',
      'Content-Security-Policy': `${contentSecurityPolicy}; frame-ancestors 'none'`,
      'Cache-Control': isAsset ? 'max-age=31536000, immutable' : 'no-store',
      'Referrer-Policy': 'no-referrer',
      'X-Content-Type-Options': 'nosniff',
    });
    response.end(content);
  }

  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    if (!isOwn(request) || request.headers.origin === undefined || !hasToken(request)) {
      socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
      return;
    }
    sockets.handleUpgrade(request, socket, head, (client) => {
      client.on('error', () => client.terminate());
      client.on('message', (bytes: Buffer) => {
        void backend.answer(bytes).then((answer) => (answer ? client.send(answer) : client.close(1003)));
      });
    });
  });

  return {
    url: `http://127.0.0.1:${boundPort}/?token=${token}`,
    async close() {
      server.close();
      await backend.close();
      sockets.clients.forEach((client) => client.terminate());
      server.closeAllConnections();
    },
  };
}
