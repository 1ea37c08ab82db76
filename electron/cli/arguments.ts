import { InvalidArgumentError, Option, type Command } from 'commander';
import type { z } from 'zod';
import { LONGEST_WAIT_SECONDS, parseWait } from '@shared/settings';
import { usageError } from './exit-codes';

export function portNumber(text: string): number {
  if (!/^\d{1,5}$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError('A port is 0 to 65535.');
  return Number(text);
}

export const parsedBy = (schema: z.ZodType<string>) => (text: string) => {
  const parsed = schema.safeParse(text);
  if (!parsed.success) throw new InvalidArgumentError(parsed.error.issues[0]?.message ?? '');
  return parsed.data;
};

/** A flag that takes a list with commas, and may be repeated. */
export const commaList = (text: string, earlier: readonly string[] = []): string[] => [
  ...earlier,
  ...text.split(',').map((item) => item.trim()),
];

export function formatOption(description: string, others: readonly string[]): Option {
  return new Option('--format <format>', description).choices(['table', ...others]).default('table');
}

export function waitOption(): Option {
  return new Option('--wait <seconds>', 'how long to wait for each reply').argParser((text) => {
    const seconds = parseWait(text);
    if (seconds === undefined) throw new InvalidArgumentError(`A wait is 1 to ${LONGEST_WAIT_SECONDS} seconds.`);
    return seconds;
  });
}

/** These decide what is sent, and where. If the last one won, a deck or a member would be dropped without a word. */
const singleFlags = ['file', 'plex', 'host', 'port', 'route', 'environment'];

export function refuseRepeatedFlags(command: Command): void {
  for (const flag of singleFlags) {
    let earlier: string | undefined;
    command.on(`option:${flag}`, (value: string) => {
      if ((earlier ??= value) !== value) throw usageError(`--${flag} is given twice, as ${earlier} and as ${value}.`);
    });
  }
  command.commands.forEach(refuseRepeatedFlags);
}
