import type { Events, Optional } from '@shared/api';
import { createSimulator } from '../simulator/simulator';
import { Storage } from '../storage/storage';
import { Journal } from './changes/journal';
import { Runs } from './changes/runs';
import { Connections } from './connections';
import { Groups } from './groups';
import { History } from './history/history';
import { clearOrphanedContent } from './history/orphans';
import { Log } from './log';
import { Runner } from './runner';
import { storedSettings } from './settings';

type Emit = <Name extends keyof Events>(name: Name, ...payload: Optional<Events[Name]>) => void;

interface Audience {
  /** Tells every open window. */
  readonly emit: Emit;
  /** Tells the user of a stored file that could not be read or written. */
  readonly onProblem: (text: string) => void;
}

export type Services = ReturnType<typeof createServices>;

/** The console without a user interface: the windows' back end and the command line both build on it. */
export function createServices(home: string, audience: Audience) {
  const { emit } = audience;
  const log = new Log(home);
  const onProblem = (text: string) => {
    log.write('error', text);
    audience.onProblem(text);
  };
  const storage = new Storage(home, onProblem);
  const settings = storedSettings(storage);
  const simulator = createSimulator(storage);
  const connections = new Connections(storage, simulator, () => emit('plexes.changed'));
  const groups = new Groups(storage);
  const history = new History(storage, settings, { onChange: () => emit('history.changed'), onProblem });
  const journal = new Journal(storage, () => emit('journal.changed'));
  const runner = new Runner(connections, groups, history, journal, onProblem);
  const runs = new Runs((progress) => emit('commands.progress', progress));

  async function close(): Promise<void> {
    connections.close();
    await simulator.close();
    await history.settled();
    await storage.clearLeftovers();
    await clearOrphanedContent(storage);
  }

  return { emit, log, storage, settings, simulator, connections, groups, history, journal, runner, runs, close };
}
