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
  return { ...stored, simulator, send: (command, options) => sendTo(simulator, command, options) };
}
