// The back end of a console built the usual way. It shares Plexdesk's IMS Connect client, so the wire costs both the same.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { XMLParser } from 'fast-xml-parser';
import { WebSocketServer } from 'ws';
import { hostSchema } from '@shared/connections/host';
import { ConnectClient } from '../../../electron/connect/client';
import { QUERY } from '../transactions';

const [port, settings] = process.argv.slice(2);
const client = new ConnectClient(
  hostSchema.parse({
    name: 'PLEX1',
    host: '127.0.0.1',
    port: Number(port),
    environment: 'test',
    tls: { kind: 'none' },
  }),
);
const parser = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '', parseTagValue: false });

async function query() {
  const request = { command: QUERY, members: [], waitSeconds: 300, effect: 'query' };
  const chunks = client.send(request, { userId: 'OPER1', password: 'OPER1' }, new AbortController().signal);
  const { cmdrsphdr, cmdrspdata } = parser.parse((await buffer(chunks)).toString()).imsout;
  const numeric = new Set(cmdrsphdr.hdr.filter(({ dtype }) => dtype === 'INT').map(({ slbl }) => slbl));
  const rows = cmdrspdata.rsp.map((text) => {
    const row = {};
    for (const [, label, padded] of text.matchAll(/(\w+)\(([^)]*)\)/g)) {
      const value = padded.trim();
      row[label] = value !== '' && numeric.has(label) ? Number(value) : value;
    }
    return row;
  });
  // A regular expression keeps the last text that it read, and through that the whole reply.
  /./.test('.');
  return { headers: cmdrsphdr.hdr, rows };
}

const html = `<!doctype html><body data-settings='${settings}'><div id="root"></div><script type="module" src="page.js"></script>`;
const server = createServer(({ url }, response) => {
  const isScript = url === '/page.js';
  response.setHeader('Content-Type', isScript ? 'text/javascript' : 'text/html');
  response.end(isScript ? readFileSync(new URL('page.js', import.meta.url)) : html);
});
new WebSocketServer({ server }).on('connection', (socket) =>
  socket.on('message', async () => socket.send(JSON.stringify(await query()))),
);
server.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}/`));
