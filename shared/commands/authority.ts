import { type1Keyword } from './catalogue/type-1';
import { outlineOf } from './outline';

/** What OM asks of RACF, in class OPERCMDS, before it passes a command on. */
export interface Authority {
  readonly profile: string;
  readonly access: 'READ' | 'UPDATE';
}

/** `plexName` is the name without its `CSL` prefix, such as `PLEX1`. Undefined where the verb is unknown. */
export function profileOf(text: string, plexName: string): Authority | undefined {
  const outline = outlineOf(text);
  if (outline.kind === 'unknown') return undefined;
  const keyword = outline.kind === 'type-2' ? outline.resource?.text : type1Keyword(outline.words[0]?.text ?? '');
  // A name without the prefix has at most five characters, so a longer one already has it.
  const plex = plexName.length > 5 && plexName.startsWith('CSL') ? plexName : `CSL${plexName}`;
  return {
    profile: ['IMS', plex, outline.verb.short, keyword].filter(Boolean).join('.'),
    access: outline.verb.effect === 'query' ? 'READ' : 'UPDATE',
  };
}
