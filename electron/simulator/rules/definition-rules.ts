import { findResource } from '@shared/commands/catalogue';
import { definitionConflicts } from '@shared/commands/rules';
import { conflict, type Completion } from '../om/completions';
import type { Resource } from '../state/resource';

/** IMS's completion code for a pair of attributes, named in alphabetical order. */
const codes: Readonly<Record<string, string>> = {
  'CMTMODE WFI': '19',
  'CMTMODE CONV': '1B',
  'CONV SPASZ': '1E',
  'CONV SPATRUNC': '1E',
  'FP RESP': '3B',
  'MAXRGN PARLIM': '4F',
  'BMPTYPE FP': '2F',
  'DOPT GPSB': '43',
  'GPSB LANG': '46',
  'GPSB RESIDENT': '47',
  'DOPT RESIDENT': '97',
  'DOPT SCHDTYPE': '99',
};

/** The first of the catalogue's rules that a whole definition breaks. */
export function definitionConflictOf(type: string, resource: Resource): Completion | undefined {
  const spec = findResource(type);
  if (!spec) return undefined;
  const definition: Record<string, string> = {};
  for (const { name } of spec.attributes) definition[name] = resource.get(name);
  const [broken] = definitionConflicts(spec, definition);
  if (!broken) return undefined;
  const attributes = [...broken.when.path, ...broken.needs.path];
  const values = attributes.map((name) => `${name}=${resource.get(name) || 'NONE'}`);
  return conflict(values.join('/'), codes[attributes.sort().join(' ')]);
}
