import input from '@inquirer/input';
import password from '@inquirer/password';

const prompts = { shown: input, hidden: password };

/** Asks on the terminal, by way of standard error. Nothing if the user backs away with Ctrl+C or Ctrl+D. */
export async function prompt(message: string, typing: keyof typeof prompts = 'shown'): Promise<string | undefined> {
  const closed = new AbortController();
  const giveUp = () => setImmediate(() => closed.abort());
  // Ctrl+D only stops the reading. The library would then never answer, and the process would end with code 0.
  process.stdin.once('pause', giveUp);
  try {
    return await prompts[typing]({ message }, { output: process.stderr, signal: closed.signal });
  } catch {
    return undefined;
  } finally {
    process.stdin.off('pause', giveUp);
  }
}
