import type { Cure } from './cure';
import type { Source } from './sources';

/** Without a return code, nothing shows that a file has all the rows, or that every member answered. */
export function doubtsAbout({ commands }: Cure, sources: readonly Pick<Source, 'label' | 'results'>[]): string[] {
  if (!commands.some(({ command }) => /^(CRE|DEL)/.test(command))) return [];
  return sources
    .filter(({ results }) => results.some(({ reply }) => reply.rc === ''))
    .map(
      ({ label }) => `Check each CREATE and DELETE: ${label} has no return code, so it may be filtered or cut short.`,
    );
}
