/** OM echoes a token of its caller on the host. The listener of `plexdesk simulate` is that caller, and uses this one. */
export const SIMULATOR_TOKEN = '<rqsttkn1>PLEXDESK.SIMULAT</rqsttkn1>';

const LONGEST_HEAD_BYTES = 4096;

/** Passes a reply on, and tells whether it came from the simulator as soon as its `ctl` element shows that. */
export async function* watchForSimulator(
  chunks: AsyncIterable<Uint8Array>,
  tell: (simulated: boolean) => void,
): AsyncGenerator<Uint8Array> {
  let head: string | undefined = '';
  for await (const chunk of chunks) {
    if (head !== undefined) {
      head += Buffer.from(chunk.subarray(0, LONGEST_HEAD_BYTES)).toString('latin1');
      const end = head.indexOf('</ctl>');
      if (end >= 0) tell(head.slice(0, end).includes(SIMULATOR_TOKEN));
      if (end >= 0 || head.length >= LONGEST_HEAD_BYTES) head = undefined;
    }
    yield chunk;
  }
}
