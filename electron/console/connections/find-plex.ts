import type { Plex } from '@shared/plex';

export const fullNameOf = ({ name, address }: Pick<Plex, 'name' | 'address'>) => `${name}@${address || 'simulator'}`;

/** Takes `NAME`, `NAME@host`, `NAME@host:port` or `NAME@simulator`, and never picks one of several. */
export function findByName(plexes: readonly Plex[], text: string): Plex {
  const wanted = text.trim().toUpperCase();
  const matches = plexes.filter((plex) =>
    [plex.name, fullNameOf(plex), fullNameOf(plex).replace(/:\d+$/, '')].some((name) => name.toUpperCase() === wanted),
  );
  const [match, another] = matches;
  if (another) {
    throw new Error(`${text} names ${matches.length} IMSplexes. Choose one: ${matches.map(fullNameOf).join(', ')}.`);
  }
  if (match) return match;
  const known = plexes.map((plex) => (plex.address === '' ? plex.name : fullNameOf(plex)));
  throw new Error(`There is no IMSplex named ${text}. There are: ${known.join(', ')}.`);
}
