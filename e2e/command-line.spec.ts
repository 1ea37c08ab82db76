import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { startSimulate } from './pages/connections';
import { expect, test } from './support/app';
import { cliPath, root } from './support/hosts';

test('run prints the JSON of the contract, and shares state and history with the window', async ({ app }) => {
  const query = 'QRY TRAN NAME(SKS1) SHOW(CLASS)';
  const { code, stdout } = await app.cli(['run', '--route', 'ims2', '--format', 'json', query]);
  expect(code).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    command: query,
    plex: 'PLEX1',
    route: ['IMS2'],
    master: 'IMS2',
    outcome: 'ok',
    rc: '00000000',
    rsn: '00000000',
    columns: [
      { id: 'TRAN', label: 'Trancode' },
      { id: 'MBR', label: 'MbrName' },
      { id: 'CC', label: 'CC' },
      { id: 'LCLS', label: 'LCls' },
    ],
    rows: [{ TRAN: 'SKS1', MBR: 'IMS2', CC: '0', LCLS: '1' }],
    errors: [],
    messages: [],
  });

  await app.cli(['run', '--route', 'IMS3', 'UPD TRAN NAME(SKS1) SET(CLASS(7))']);
  const both = await app.cli(['run', '--format', 'json', query, '/DIS TRAN SKS1']);
  const [type2, type1] = both.stdout.trim().split('\n').map(JSON.parse);
  expect(type2.rows.map(({ MBR, LCLS }) => `${MBR} ${LCLS}`).sort()).toEqual(['IMS2 1', 'IMS3 7', 'SYS3 1']);
  expect(type1.messages.find(({ member }) => member === 'IMS3').lines.join('\n')).toMatch(/SKS1 +7 /);

  await app.page.reload();
  await expect(app.page.getByRole('option', { name: /UPD TRAN NAME\(SKS1\)/ })).toBeVisible();
});

test('exit codes follow the contract', async ({ app }) => {
  const cases = [
    [0, 'run', 'QRY TRAN NAME(SKS*) STATUS(LCK)'],
    [0, '--help'],
    [1, 'run', 'QRY TRAN NAME(SKS1,NOSUCH)'],
    [1, 'run', 'QRY TRN'],
    [1, 'run', '--route', 'IMS9', 'QRY TRAN'],
    [1, 'run', '--read-only', 'UPD TRAN NAME(SKS1) STOP(Q)'],
    [1, 'run', 'UPD TRAN NAME(SKS*) STOP(Q)'],
    [1, 'check', 'QRY TRAN SHOW(CLAS'],
    [2, 'run'],
    [2, 'frobnicate'],
    [2, 'run', '--route', '', 'QRY TRAN'],
    [2, 'run', '--wait', 'soon', 'QRY TRAN'],
    [2, 'run', '--format', 'yaml', 'QRY TRAN'],
    [2, 'run', '--plex', 'NOPE', 'QRY TRAN'],
    [2, 'show', `${app.folder}/absent.xml`],
  ];
  for (const [code, ...args] of cases) expect((await app.cli(args)).code, args.join(' ')).toBe(code);
});

test('output that cannot be written neither stops a list nor passes for success', async ({ app }) => {
  test.skip(process.platform !== 'linux', 'It needs /dev/full and ulimit.');
  const shell = (script, ...args) =>
    spawnSync('bash', ['-c', script, 'bash', process.execPath, cliPath, ...args], { env: app.env, encoding: 'utf8' });
  const list = (value) => ['run', 'QRY TRAN NAME(SKS1)', `UPD TRAN NAME(SKS1) SET(CLASS(${value}))`];

  const full = shell('"$@" > /dev/full', ...list(7));
  expect(full).toMatchObject({ status: 3, stderr: expect.stringContaining('incomplete: the disk is full') });
  expect(shell('set -o pipefail; "$@" 2>&1 | true', ...list(8)).status).toBe(0);
  expect((await app.cli(['journal'])).stdout).toMatch(/ok +UPD.*CLASS\(8\)\)\n.*ok +UPD.*CLASS\(7\)/);

  // A limit on file size cuts a write short, as a nearly full disk does, but a disk sends no signal.
  const withoutSignal = `--import 'data:text/javascript,process.on("SIGXFSZ",()=>{})'`;
  const cut = shell(
    `ulimit -f 1; "$1" ${withoutSignal} "\${@:2}" > "${app.folder}/cut"`,
    'journal',
    '--format',
    'json',
  );
  expect(cut).toMatchObject({ status: 3, stderr: expect.stringContaining('output is incomplete') });
});

test('on a terminal, only the name of the IMSplex sends a wide change to production', async ({ app }) => {
  test.skip(process.platform !== 'linux' || spawnSync('script', ['--version']).status !== 0, 'It needs script.');
  const { port } = await startSimulate(app);
  const flags = `--host 127.0.0.1 --port ${port} --no-tls --environment production`;
  const line = `"${process.execPath}" "${cliPath}" run ${flags} 'UPD TRAN NAME(SKS*) STOP(Q)'`;

  async function exitCodeAfter(...answers) {
    const child = spawn('script', ['-qec', line, '/dev/null'], { env: app.env });
    const closed = once(child, 'close');
    let screen = '';
    child.stdout.on('data', (text) => (screen += text));
    for (const [index, keys] of answers.entries()) {
      await expect.poll(() => screen).toContain(['User id', 'Password:', 'Type PLEX1'][index]);
      child.stdin.write(keys);
    }
    return (await closed)[0];
  }

  const [endOfInput, interrupt, signIn] = ['\x04', '\x03', ['OPER1\r', 'OPER1\r']];
  expect(await exitCodeAfter('OPER1\r', endOfInput)).toBe(2);
  for (const keys of [endOfInput, interrupt, 'y\r']) expect(await exitCodeAfter(...signIn, keys)).toBe(1);
  expect((await app.cli(['journal'])).stdout).toBe('');
  expect(await exitCodeAfter(...signIn, 'plex1\r')).toBe(0);
});

test('a build carries the licences of the libraries in both of its bundles', () => {
  const licences = readFileSync(`${root}dist/THIRD-PARTY-LICENCES.txt`, 'utf8');
  for (const name of ['commander', 'ag-grid-community'])
    expect(licences).toMatch(new RegExp(`^${name} [\\d.]+ \\(MIT\\)\\n\\n.*MIT`, 'm'));
  expect(licences).not.toContain('fast-xml-parser');
});
