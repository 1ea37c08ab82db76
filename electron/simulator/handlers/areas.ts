import { dataGroups } from '../demo/databases';
import { cc } from '../om/completions';
import { changeColumns, columnsNamed } from './columns';
import { changeAreaAccess, changeDatabaseAccess, switchLogIfAsked } from './data-access';
import { rowOf, type Handlers } from './handler';
import { field, query } from './query';
import { changeEach, hasOption, namesOf } from './selection';

export const areaHandlers: Handlers = {
  'QRY AREA': query({
    table: 'AREA',
    cells: () => ({
      ADS: () => undefined,
      DB: field('owner'),
      SDAT: field('sequential'),
      SDAU: field('sequentialFree'),
      LDAT: field('direct'),
      LDAU: field('directFree'),
    }),
  }),
  'UPD AREA': {
    columns: changeColumns,
    rows(request, member) {
      switchLogIfAsked(request, member);
      return changeEach(request, member.table('AREA'), (area) => changeAreaAccess(request, member, area));
    },
  },
  'UPD DATAGRP': {
    columns: (request) => columnsNamed(request, 'DB', 'AREA'),
    *rows(request, member) {
      const [name = ''] = namesOf(request.command);
      const group = dataGroups[name];
      if (!group) {
        yield rowOf({ DB: name }, cc.notFound);
        return;
      }
      switchLogIfAsked(request, member);
      const databases = group.databases.flatMap((each) => member.table('DB').find(each) ?? []);
      const areas = group.areas.flatMap((each) => member.table('AREA').find(each) ?? []);
      const rows = [
        ...databases.map((database) => rowOf({ DB: database.name }, changeDatabaseAccess(request, member, database))),
        ...areas.map((area) =>
          rowOf({ DB: area.get('owner'), AREA: area.name }, changeAreaAccess(request, member, area)),
        ),
      ];
      for (const row of rows)
        yield { ...row, unlisted: row.completion === cc.ok && !hasOption(request.command, 'ALLRSP') };
    },
  },
};
