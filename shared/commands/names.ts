import { findResource } from './catalogue';

/** The query that lists the real names of a kind of resource, and the column that holds them. */
export interface NameSource {
  readonly command: string;
  readonly column: string;
}

const partitions = { command: 'QRY DB NAME(*) TYPE(PART)', column: 'PART' };

/** `of` is a resource type and any variant, or `PART` for HALDB partitions. */
export function nameSource(of: string): NameSource | undefined {
  if (of === 'PART') return partitions;
  const [type = '', variant] = of.split(' ');
  const resource = findResource(type, variant);
  const query = resource?.commands.find(
    ({ verb, keywords }) => verb === 'QRY' && keywords.some(({ name }) => name === 'NAME'),
  );
  const column = resource?.columns.find(({ role }) => role === 'key');
  if (!query || !column) return undefined;
  return { command: `QRY ${type}${variant ? ` TYPE(${variant})` : ''} NAME(*)`, column: column.id };
}
