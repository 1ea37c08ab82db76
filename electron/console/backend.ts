import { z } from 'zod';
import { calls, type BackEndMessage, type CallName } from '@shared/api';
import type { Handlers } from '@shared/api/call';
import { messageOf } from '@shared/errors';
import { pack, unpack } from '@shared/packing';
import { version } from '../../package.json';
import { baselineHandlers } from './baselines-handlers';
import { changeHandlers } from './changes-handlers';
import { commandHandlers } from './commands-handlers';
import { connectionHandlers } from './connections-handlers';
import { fileHandlers } from './files-handlers';
import { historyHandlers } from './history-handlers';
import type { Log } from './log';
import { createServices } from './services';
import { shortcutHandlers } from './shortcuts-handlers';
import { simulatorHandlers } from './simulator-handlers';
import { viewHandlers } from './views-handlers';
import { workbenchHandlers } from './workbench-handlers';

const CLOSING_GRACE_MS = 3000;

const requestSchema = z.object({ id: z.int(), name: z.string().max(100), input: z.unknown().optional() });

/** The same for both hosts, which only carry bytes between it and their windows. */
export interface Backend {
  readonly log: Log;
  /** Resolves to nothing for bytes that are not a request at all. */
  answer(request: Uint8Array): Promise<Uint8Array | undefined>;
  close(): Promise<void>;
}

export function createBackend(home: string, broadcast: (message: Uint8Array) => void): Backend {
  const unshownProblems: string[] = [];
  const services = createServices(home, {
    emit: (name, ...[payload]) => broadcast(pack({ kind: 'event', name, payload } satisfies BackEndMessage)),
    onProblem: (text) => {
      unshownProblems.push(text);
      services.emit('problems.waiting');
    },
  });
  const handlers: Handlers<typeof calls> = {
    ...baselineHandlers(services),
    ...changeHandlers(services),
    ...commandHandlers(services),
    ...connectionHandlers(services),
    ...fileHandlers(services),
    ...historyHandlers(services),
    ...shortcutHandlers(services),
    ...simulatorHandlers(services),
    ...viewHandlers(services),
    ...workbenchHandlers(services, unshownProblems),
  };
  const inProgress = new Set<Promise<unknown>>();
  services.log.write('info', `Plexdesk ${version} started on ${process.platform}, Node ${process.versions.node}`);

  async function handle({ id, name, input }: z.infer<typeof requestSchema>): Promise<Uint8Array> {
    try {
      if (!Object.hasOwn(calls, name)) throw new Error(`There is no call named ${name}.`);
      const checked = calls[name as CallName].input.safeParse(input);
      if (!checked.success) throw new Error(describeInvalidInput(checked.error));
      const output: unknown = await (handlers[name as CallName] as (input: unknown) => unknown)(checked.data);
      return pack({ kind: 'answer', id, output } satisfies BackEndMessage);
    } catch (error) {
      services.log.write('error', `${name}: ${messageOf(error)}`);
      return pack({ kind: 'error', id, text: messageOf(error) } satisfies BackEndMessage);
    }
  }

  return {
    log: services.log,
    async answer(bytes) {
      const request = readRequest(bytes);
      if (!request) return undefined;
      const answer = handle(request);
      inProgress.add(answer);
      return answer.finally(() => inProgress.delete(answer));
    },
    async close() {
      // Saves in progress finish; a command that waits for a host does not hold the exit up.
      await Promise.race([
        Promise.all(inProgress),
        new Promise((resolve) => setTimeout(resolve, CLOSING_GRACE_MS).unref()),
      ]);
      await services.close();
    },
  };
}

function readRequest(bytes: Uint8Array): z.infer<typeof requestSchema> | undefined {
  try {
    return requestSchema.parse(unpack(bytes));
  } catch {
    return undefined;
  }
}

/** Our own messages are sentences and stand alone; zod's need the field's name. */
function describeInvalidInput({ issues: [first] }: z.ZodError): string {
  if (first?.message.endsWith('.')) return first.message;
  return `${first?.path.join('.') || 'input'}: ${first?.message ?? 'invalid'}`;
}
