import { z } from 'zod';

export const LONGEST_WAIT_SECONDS = 3000;
export const waitSeconds = z.int().min(1).max(LONGEST_WAIT_SECONDS);

export const settingsSchema = z.object({
  theme: z.enum(['system', 'light', 'dark']),
  waitSeconds,
  showResults: z.enum(['automatically', 'on-request']),
  resultPlace: z.enum(['tab', 'window']),
  resultHistorySize: z.int().min(1).max(10_000),
  resultHistoryMegabytes: z.int().min(1).max(100_000),
  commandHistorySize: z.int().min(1).max(10_000),
});
export type Settings = z.infer<typeof settingsSchema>;

export const defaultSettings: Settings = {
  theme: 'system',
  waitSeconds: 300,
  showResults: 'automatically',
  resultPlace: 'tab',
  resultHistorySize: 1000,
  resultHistoryMegabytes: 500,
  commandHistorySize: 500,
};

/** Reads `m:ss` or plain seconds, as the TSO SPOC does. */
export function parseWait(text: string): number | undefined {
  const match = /^(?:(\d{1,3}):([0-5]\d)|(\d{1,6}))$/.exec(text.trim());
  if (!match) return undefined;
  return waitSeconds.safeParse(match[3] ? Number(match[3]) : Number(match[1]) * 60 + Number(match[2])).data;
}

export function formatWait(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}
