import { onTestFinished, vi } from 'vitest';
import { runProgram } from '../program';

export function useHome(home) {
  vi.stubEnv('PLEXDESK_HOME', home);
  vi.stubEnv('PLEXDESK_WORKLOAD', 'paused');
  vi.stubEnv('PLEXDESK_PASSWORD', 'OPER1');
  onTestFinished(() => void vi.unstubAllEnvs());
  return home;
}

/** The command line, in this process and without a terminal. */
export async function plexdesk(...words) {
  let [out, notes] = ['', ''];
  const spies = [
    vi.spyOn(process.stdout, 'write').mockImplementation((text, done) => {
      out += text;
      done?.();
      return true;
    }),
    vi.spyOn(process.stderr, 'write').mockImplementation((text) => Boolean((notes += text))),
    vi.spyOn(console, 'error').mockImplementation((text) => (notes += `${text}\n`)),
    vi.spyOn(process, 'once').mockReturnThis(),
  ];
  await runProgram(words);
  const code = process.exitCode ?? 0;
  process.exitCode = undefined;
  for (const spy of spies) spy.mockRestore();
  return { code, out, notes };
}

export const jsonLines = ({ out }) =>
  out
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
