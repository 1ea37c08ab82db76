import { onTestFinished } from 'vitest';
import { outcomeOf } from '@shared/om/outcome';
import { ReplyReader } from '@shared/om/reader';
import { rowRecord } from '@shared/results/table';
import { effectOf } from '@shared/commands/effect';
import { temporaryStorage } from '../../testing/temporary-home';
import { createSimulator } from '../simulator';

/** Sends one command and reads the whole reply. `rows` holds an object for each row, keyed by short label. */
export async function sendTo(simulator, command, options = {}) {
  const { plex = 'PLEX1', route = [], userId = 'OPER1', password = userId, waitSeconds = 30 } = options;
  const request = { command, members: route, waitSeconds, effect: effectOf(command) };
  const signal = options.signal ?? new AbortController().signal;
  const reader = new ReplyReader();
  for await (const chunk of simulator.transport(plex).send(request, { userId, password }, signal)) reader.push(chunk);
  const reply = reader.finish();
  return {
    ...reply,
    outcome: outcomeOf(reply, route),
    get rows() {
      return Array.from({ length: reply.table.rowCount }, (_, row) => rowRecord(reply.table, row));
    },
  };
}

/** A simulator on a temporary data folder, or on `home`. Its workload is paused unless `environment` is given. */
export function simulated({ home, environment = { PLEXDESK_WORKLOAD: 'paused' }, now } = {}) {
  const stored = temporaryStorage(home);
  const simulator = createSimulator(stored.storage, { environment, now });
  onTestFinished(() => simulator.close());
  return {
    ...stored,
    simulator,
    send: (command, options) => sendTo(simulator, command, options),
    /** One column of a reply, from the top. */
    column: async (id, command, options) => (await sendTo(simulator, command, options)).rows.map((row) => row[id]),
    step: (seconds, plex = 'PLEX1') => simulator.intervene(plex, { kind: 'step', seconds }),
  };
}

/** A simulator whose commands go to IMS2 alone, for tests of what one IMS does. */
export function simulatedIms() {
  const plex = simulated();
  const send = (command) => plex.send(command, { route: ['IMS2'] });
  return {
    ...plex,
    send,
    first: async (command) => (await send(command)).rows[0],
    codes: async (command) => (await send(command)).rows.map((row) => row.CC).join(),
    text: async (command) => (await send(command)).messages.flatMap(({ lines }) => lines).join('\n'),
    /** Sends commands that must all succeed. */
    async given(...commands) {
      for (const command of commands) {
        const { outcome, rows, errors, reasonText } = await send(command);
        if (outcome !== 'ok') throw new Error(`${command}: ${JSON.stringify({ reasonText, errors, rows })}`);
      }
    },
  };
}
