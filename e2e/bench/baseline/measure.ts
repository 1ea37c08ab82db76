import { fileURLToPath } from 'node:url';
import { inSession } from '../session';
import { figure } from '../workload';

export function measureBaseline(replay, workload, layout) {
  const { top, asSent, sorted, filtered, commonClass } = workload;
  const shows = (rows) => [...top(rows), ['output', `${figure(rows.length)} rows`]];
  const server = fileURLToPath(new URL('server.js', import.meta.url));
  replay.reply = workload.reply;
  return inSession(server, [replay.port, JSON.stringify({ ...layout, commonClass })], async (session) => {
    const button = (name) => session.page.getByRole('button', { name });
    const loading = await session.load(button('Run'), shows(asSent));
    const sort = await session.time(button('Sort'), shows(sorted(asSent)));
    await session.time(button('Clear'), shows(asSent));
    return { ...loading, sort, filter: await session.time(button('Filter'), shows(filtered(asSent))) };
  });
}
