import { valuesOf, type Command } from '@shared/commands/command';
import { matchesPattern } from '@shared/commands/wildcards';
import { cc } from '../om/completions';
import type { Member } from '../state/member';
import type { Resource } from '../state/resource';
import { settingsOf } from './actions';
import { columnsNamed, shownColumns } from './columns';
import { rowOf, type Handlers } from './handler';

const filters = ['TRAN', 'LTERM', 'USERID', 'PGM'];

function matchingEntries(command: Command, member: Member): Resource[] {
  const matches = (entry: Resource, filter: string) =>
    valuesOf(command, filter).every(
      (pattern) => entry.get(filter) !== '' && matchesPattern(pattern, entry.get(filter)),
    );
  return [...member.table('LE').all()].filter((entry) => filters.every((filter) => matches(entry, filter)));
}

export const languageEnvironmentHandlers: Handlers = {
  'QRY LE': {
    columns: shownColumns,
    rows: ({ command }, member) =>
      matchingEntries(command, member).map((entry) =>
        rowOf({
          ...{ TRAN: entry.get('TRAN'), LTRM: entry.get('LTERM'), UID: entry.get('USERID'), PGM: entry.get('PGM') },
          LERUNOPT: entry.get('LERUNOPTS'),
        }),
      ),
  },
  'UPD LE': {
    columns: (request) => columnsNamed(request),
    rows(request, member) {
      const { LEOPT, LERUNOPTS = '' } = settingsOf(request);
      const given = Object.fromEntries(filters.map((filter) => [filter, valuesOf(request.command, filter)[0] ?? '']));
      if (LEOPT) member.runtime.leOverrides = LEOPT === 'YES';
      else member.table('LE').create(Object.values(given).join('/'), { ...given, LERUNOPTS });
      return [rowOf({})];
    },
  },
  'DEL LE': {
    columns: (request) => columnsNamed(request),
    rows({ command }, member) {
      const entries = matchingEntries(command, member);
      for (const { name } of entries) member.table('LE').delete(name);
      return [rowOf({}, entries.length > 0 ? cc.ok : cc.notFound)];
    },
  },
};
