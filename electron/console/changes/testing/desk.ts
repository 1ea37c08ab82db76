import { onTestFinished, vi } from 'vitest';
import { linesIn } from '@shared/changes/lines';
import { rowRecord } from '@shared/results/table';
import { routeTo } from '@shared/route';
import { temporaryHome } from '../../../testing/temporary-home';
import { createServices } from '../../services';
import { entriesToBackOut } from '../plan-backout';

export const brief = (lines) =>
  Array.from(linesIn(lines), ({ name, member, column, before, after, effect }) =>
    [name, member, column, `${before}>${after}`, effect].filter(Boolean).join(' '),
  );

/** The console's services on a temporary data folder, talking to the simulated PLEX1. */
export function desk(home = temporaryHome()) {
  vi.stubEnv('PLEXDESK_WORKLOAD', 'paused');
  const problems = [];
  const services = createServices(home, { emit: () => undefined, onProblem: (text) => problems.push(text) });
  onTestFinished(() => services.close());
  const { runner, journal } = services;
  const order = (command, members = []) => ({ command, route: routeTo(members) });
  const request = (commands, more = {}) => ({ plexId: 'PLEX1', waitSeconds: 5, ask: 'when-needed', commands, ...more });
  const agreed = { consent: 'in-advance' };
  const runAll = async (planned, more) => {
    if (planned.length === 0) return [];
    const commands = planned.map(({ command, members }) => order(command, members));
    return (await runner.change(request(commands, more), agreed)).results;
  };
  const planBackout = async (subject) => runner.planBackout('PLEX1', await entriesToBackOut(journal, subject), 5, {});

  return {
    ...services,
    home,
    problems,
    order,
    request,
    runAll,
    planBackout,
    preview: (command, members) => runner.preview(request([order(command, members)])),
    change: async (command, members = [], more = {}) => (await runAll([{ command, members }], more))[0],
    details: async ({ id }) => journal.details(await journal.find(id)),
    async rows(command, members = []) {
      const { table } = (await runner.run({ ...request([]), ...order(command, members), record: 'none' })).reply;
      return Array.from({ length: table.rowCount }, (_, row) => rowRecord(table, row));
    },
    async backOut(subject) {
      const backout = await planBackout(subject);
      return { ...backout, results: await runAll(backout.commands, { backsOut: backout.entryIds }) };
    },
  };
}
