import { describe, expect, it } from 'vitest';
import { receiveReply } from './receive-reply';
import { Refusal } from './refusal';
import { TransportError } from './transport';

const start = '<imsout><ctl><rc>00000000</rc><rsn>00000000</rsn></ctl><cmdrspdata><rsp>TRAN(A) CC(0)</rsp>';
const whole = `${start}</cmdrspdata></imsout>`;
const reset = new TransportError('Reset.', 'tcp', 'may-have-run');

function receive(text, error?) {
  async function* chunks() {
    if (text) yield Buffer.from(text);
    if (error) throw error;
  }
  return receiveReply(chunks(), { signal: new AbortController().signal, onChunk: async () => undefined });
}

describe('how an exchange ends', () => {
  it.each([
    ['a whole reply', whole, undefined, 'ok', undefined, 1],
    ['no connection', '', new TransportError('Refused.', 'tcp', 'not-run'), 'failed', 'not-sent', 0],
    ['a lost reply', '', reset, 'unknown', 'no-reply', 0],
    ['an unexpected error', '', new Error('Oops.'), 'unknown', 'no-reply', 0],
    ['text that is no reply', 'LOAD FAILED', undefined, 'unknown', 'no-reply', 0],
    ['a reset inside a row', `${start}<rsp>TRAN(B`, reset, 'incomplete', 'cut-short', 1],
    ['a reset after the XML', whole, reset, 'incomplete', 'cut-short', 1],
    ['XML that just stops', start, undefined, 'incomplete', undefined, 1],
  ])('%s', async (_, text, error, outcome, stage, rows) => {
    const received = await receive(text, error);
    expect([received.outcome, received.problem?.stage, received.reply.table.rowCount]).toEqual([outcome, stage, rows]);
  });

  it('is a refusal when the transport declines the text', async () => {
    await expect(receive('', new TransportError('Unbalanced.', 'request', 'not-run'))).rejects.toThrow(Refusal);
  });
});
