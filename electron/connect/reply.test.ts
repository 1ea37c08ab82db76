import { setImmediate } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { decodeEbcdic } from '@shared/text/ebcdic';
import { framings } from '../simulator/listener/framing';
import { Incoming } from './incoming';
import { FramedReply } from './reply';
import { CHANGE, clientOf, framed, QUERY, scriptedHost, status, xmlOf } from './testing/hosts';
import { COMPLETE_ID, ebcdic, segment, withTotalLength } from './wire';

const xml = xmlOf('Größe');
const complete = segment(COMPLETE_ID);
const whole = (...parts) => Buffer.concat(withTotalLength(parts));

async function answeredWith(bytes, ending = 'write') {
  const host = await scriptedHost(({ socket }) => socket[ending](bytes));
  return clientOf(host.port).send(CHANGE);
}

describe.each(framings)('framed as %s', (framing) => {
  test('a reply may come one byte at a time, split inside tags', async () => {
    const host = await scriptedHost(async ({ socket }) => {
      for (const byte of framed(xml, framing, 7)) await setImmediate(socket.write(Buffer.of(byte)));
    });
    expect(await clientOf(host.port).send(QUERY)).toEqual({ xml });
  });

  test('a reply cut anywhere fails, and yields only true bytes', async () => {
    const bytes = framed(xml, framing, 40);
    const host = await scriptedHost();
    const { send } = clientOf(host.port);
    for (let cut = 0; cut < bytes.length; cut++) {
      host.respond = ({ socket }) => socket.end(bytes.subarray(0, cut));
      const received = await send(CHANGE);
      expect(received.error, `cut at ${cut}`).toMatchObject({ delivery: 'may-have-run' });
      if (cut < bytes.length - 12) expect(received.xml).toBe(xml.slice(0, received.xml.length));
      if (cut > 60) expect(received.xml.length).toBeGreaterThan(40);
    }
    expect(host.requests).toHaveLength(bytes.length);
  });

  test('sound framing round XML that breaks off is no clean end', async () => {
    const { error } = await answeredWith(framed(xml.slice(0, -4), framing), 'end');
    expect(error).toMatchObject({ delivery: 'may-have-run' });
  });

  test('a status message is read', async () => {
    expect((await answeredWith(status(8, 40, 0x0c, framing))).error.message).toMatch(/expired/);
  });
});

test.each([
  ['no closing status', whole(segment(ebcdic(xml)))],
  ['a client id in front', whole(segment(ebcdic('*GENCID*HWS00001')), segment(ebcdic(xml)), complete)],
  ['one block behind a short LL', whole(Buffer.of(0, 30, 0, 0), ebcdic(xml), complete)],
  ['one block behind a long LL', whole(Buffer.of(0x7f, 0xff, 0, 0), ebcdic(xml), complete)],
  ['an empty segment', whole(segment(ebcdic(xml)), segment(Buffer.of()), complete)],
])('a reply with %s is read', async (_, bytes) => {
  expect(await answeredWith(bytes)).toEqual({ xml });
});

test('NUL bytes in the XML are no framing', async () => {
  const padded = xmlOf('A\0\0\0\0B');
  for (const framing of framings) expect(await answeredWith(framed(padded, framing, 9))).toEqual({ xml: padded });
});

test.each([-40, -4, -1, 1, 4, 1000])('a total length that is out by %i fails without waiting', async (excess) => {
  for (const framing of ['segments', 'block']) {
    const bytes = framed(xml, framing, 40);
    bytes.writeUInt32BE(bytes.length + excess);
    expect((await answeredWith(bytes)).error?.message, framing).toMatch(/lengths in the reply do not match/);
  }
});

async function deframe(bytes, chunkBytes) {
  let at = 0;
  const incoming = new Incoming(async () => {
    if (at >= bytes.length) throw new Error('closed');
    return bytes.subarray(at, (at += chunkBytes));
  });
  const chunks = [];
  try {
    for await (const chunk of new FramedReply(incoming).xml()) chunks.push(chunk);
    return { isClean: true, text: decodeEbcdic(Buffer.concat(chunks), '037') };
  } catch {
    return { isClean: false, text: decodeEbcdic(Buffer.concat(chunks), '037') };
  }
}

test.each([
  ['segments', [4, 48, 92]],
  ['segments-no-length', [0, 44, 88]],
])('in %s, no false LL puts a framing byte inside the XML', async (framing, offsets) => {
  for (const offset of offsets) {
    for (let length = 0; length < 140; length++) {
      const bytes = framed(xml, framing, 40);
      bytes.writeUInt16BE(length, offset);
      for (const chunkBytes of [1, 1000]) {
        const { isClean, text } = await deframe(bytes, chunkBytes);
        const where = `LL ${length} at ${offset}`;
        if (isClean) expect(text, where).toBe(xml);
        else expect(text.slice(0, xml.length), where).toBe(xml.slice(0, text.length));
      }
    }
  }
});

test.each([
  [Buffer.from('HTTP/1.1 400 Bad Request\r\n\r\n'), /does not speak like IMS Connect. It sent: HTTP\/1.1 400/],
  [Buffer.from('SSH-2.0-OpenSSH_9.2\r\n'), /It sent: SSH-2.0/],
  [Buffer.from('1503030002020a', 'hex'), /expects TLS/],
  [Buffer.from('7fffffff7fff00004c6fa794', 'hex'), /larger than 1 GiB/],
  [whole(segment(ebcdic('HWSC0030I *PING RESPONSE*')), complete), /other than an OM reply: HWSC0030I/],
  [whole(complete), /empty reply/],
])('what is no reply is named (%#)', async (bytes, message) => {
  expect((await answeredWith(bytes, 'end')).error.message).toMatch(message);
});

test.each([
  [8, 40, 0x08, 'sign-in', 'not-run', /password is wrong/],
  [8, 40, 0x1c, 'sign-in', 'not-run', /revoked/],
  [8, 40, 0x63, 'sign-in', 'not-run', /refused the user id or password.*63/],
  [8, 72, 0, 'om', 'not-run', /no active IMSplex/],
  [8, 77, 0, 'om', 'may-have-run', /lost contact/],
  [8, 999, 0, 'ims-connect', 'may-have-run', /reason 999/],
  [28, 0x4010, 0, 'om', 'may-have-run', /00004010/],
  [40, 40, 0, 'om', 'may-have-run', /within the wait/],
])('status %i with reason %i and RACF code %i', async (returnCode, reason, racfCode, layer, delivery, text) => {
  const { error } = await answeredWith(status(returnCode, reason, racfCode));
  expect(error).toMatchObject({ layer, delivery, message: expect.stringMatching(text) });
});

test('a reply far beyond 16 MB is passed on while it still arrives', async () => {
  const large = xmlOf('x'.repeat(40_000_000));
  const bytes = framed(large);
  const host = await scriptedHost(({ socket }) => socket.write(bytes.subarray(0, -100_000)));
  const { client } = clientOf(host.port);
  const request = { command: QUERY, members: [], waitSeconds: 30, effect: 'query' };
  let received = 0;
  for await (const chunk of client.send(request, { userId: 'A', password: 'B' }, new AbortController().signal)) {
    if (received === 0) host.sockets[0].write(bytes.subarray(-100_000));
    received += chunk.length;
  }
  expect(received).toBe(large.length);
}, 30_000);
