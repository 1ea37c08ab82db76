import { compareDialog } from '../pages/compare';
import { connectPlainly } from '../pages/connections';
import { Results } from '../pages/results';
import { dialog, typeCommand } from '../pages/workbench';
import { cliPath } from '../support/hosts';
import { inSession } from './session';
import { MEMBERS, QUERY } from './transactions';
import { figure } from './workload';

const FRONT = '.part[data-area="center"][data-visible]';
const FOOTER = `${FRONT} .table-footer`;

/** Gives `work` a new `plexdesk web` that is signed in to the replay, and a way to open the query in an editor. */
function inPlexdesk(replay, work) {
  return inSession(cliPath, ['web', '--port', '0', '--no-open'], async (session) => {
    await session.page.getByRole('main').waitFor();
    const plex = await connectPlainly(session.page, replay.port);
    return work(session, async () => new Results(await typeCommand(session.page, QUERY, { plex })));
  });
}

const loaded = ({ top, byName, rowCount }) => [
  ...top(byName, FRONT),
  [FOOTER, `${figure(rowCount)} of ${figure(rowCount)} rows`],
];

const menuItem = (page, name) => page.getByRole('menu').getByText(name, { exact: true });

async function query(newEditor) {
  const results = await newEditor();
  await results.button('Run').click();
  await results.row().first().waitFor();
  return results;
}

async function sort(session, results, { top, sorted, byName }) {
  await results.button('Sort and group').click();
  const form = dialog(session.page, 'Sort and group');
  await form.getByRole('button', { name: 'Add level' }).click();
  await form.getByLabel('Column').first().selectOption('LCLS');
  await form.getByLabel('Column').last().selectOption('TMAC');
  await form.getByLabel('Direction').last().selectOption('descending');
  const elapsed = await session.time(form.getByRole('button', { name: 'Apply' }), top(sorted(byName), FRONT));
  await results.edit('Sort and group', 'Sort and group', () => form.getByRole('button', { name: 'Clear' }).click());
  return elapsed;
}

async function group(session, results, { name, byName }) {
  await results.header('TRAN').click({ button: 'right' });
  const headings = [0, 1].map((at) => [
    `${FRONT} [row-index="${at * (MEMBERS.length + 1)}"] .group-heading`,
    `${name(byName[at * MEMBERS.length])} ${MEMBERS.length} members`,
  ]);
  const elapsed = await session.time(menuItem(session.page, 'Group by this column'), headings);
  await results.headerMenu('TRAN', 'Group by this column');
  return elapsed;
}

async function highlight(session, results) {
  await results.button('Differences').click();
  const elapsed = await session.time(menuItem(session.page, 'Highlight in all columns'), [[FOOTER, ' differ']]);
  await results.button('Next difference').click();
  await results.differences.first().waitFor();
  await results.choose('Differences', 'Clear highlights');
  await results.part.locator('.ag-grid-viewport').evaluate((viewport) => viewport.scrollTo(0, 0));
  return elapsed;
}

async function filter(session, results, { top, filtered, byName, rowCount }) {
  await results.grid.locator('[row-index="0"] [col-id="LCLS"]').click({ button: 'right' });
  const rows = filtered(byName);
  const expected = [...top(rows, FRONT), [FOOTER, `${figure(rows.length)} of ${figure(rowCount)} rows`]];
  return session.time(menuItem(session.page, 'Filter to this value'), expected);
}

/** On two new results, since the first has been sorted and searched for differences by now. */
async function compare(session, newEditor, replay, workload) {
  await query(newEditor);
  replay.reply = workload.laterReply();
  await query(newEditor);
  await session.ask('idle');
  const form = await compareDialog(session.page, 'Results');
  const sides = form.getByRole('combobox');
  const openTabs = await sides
    .first()
    .getByText(/^Open tab/)
    .evaluateAll((options) => options.map(({ value }) => value));
  for (const [side, id] of openTabs.slice(-2).entries()) await sides.nth(side).selectOption(id);
  const scope = '.part[data-part="comparison"]';
  return session.time(form.getByRole('button', { name: 'Compare', exact: true }), [
    ...workload.top(workload.reclassed, scope),
    [`${scope} .comparison-counts`, `${figure(workload.reclassed.length)} changed`],
  ]);
}

/** The size of the grid and of the columns drawn, for the baseline to copy. */
async function layoutOf({ part }) {
  const { width, height } = await part.locator('.grid').boundingBox();
  const widths = await part
    .locator('.ag-header-cell')
    .evaluateAll((cells) => cells.map((cell) => [cell.getAttribute('col-id'), cell.offsetWidth]));
  return { width, height, widths: Object.fromEntries(widths) };
}

/** No action comes after one that leaves something behind for it: selecting a cell prepares Highlight, for one. */
export function measurePlexdesk(replay, workload) {
  replay.reply = workload.reply;
  return inPlexdesk(replay, async (session, newEditor) => {
    const results = await newEditor();
    const loading = await session.load(results.button('Run'), loaded(workload));
    const layout = await layoutOf(results);
    const figures = {
      ...loading,
      sort: await sort(session, results, workload),
      group: await group(session, results, workload),
      highlight: await highlight(session, results),
      filter: await filter(session, results, workload),
      compare: await compare(session, newEditor, replay, workload),
    };
    return { figures, layout };
  });
}

export function measureOpening(replay, workload) {
  replay.reply = workload.reply;
  return inPlexdesk(replay, async (session, newEditor) => {
    const results = await newEditor();
    const loading = await session.load(results.button('Run'), loaded(workload));
    return { rows: workload.rowCount, ...loading, sort: await sort(session, results, workload) };
  });
}

/** The memory in use after each quarter of the results has been opened and closed. */
export function measureCycles(replay, workload, count) {
  replay.reply = workload.reply;
  return inPlexdesk(replay, async (session, newEditor) => {
    const readings = [];
    for (let closed = 1; closed <= count; closed++) {
      const { part } = await query(newEditor);
      await session.page.keyboard.press('Alt+x');
      await part.waitFor({ state: 'detached' });
      if (closed % Math.ceil(count / 4) === 0 || closed === count)
        readings.push({ closed, ...(await session.memory()) });
    }
    return { rows: workload.rowCount, readings };
  });
}
