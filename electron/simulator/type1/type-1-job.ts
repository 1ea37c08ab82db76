import { findType1Verb } from '@shared/commands/catalogue/type-1';
import type { Type1Command } from '@shared/commands/parse';
import type { Job } from '../om/job';
import { fromOm, Rejection, success } from '../om/verdicts';
import { forEachPaced } from '../pace';
import { displayTime } from '../time-stamps';
import { resourceDisplays } from './display-resources';
import { statusDisplays } from './display-status';
import { systemDisplays } from './display-system';
import { resourceActions } from './resource-actions';
import { systemActions } from './system-actions';
import type { Type1Handlers } from './terminal';

const handlers: Type1Handlers = {
  ...resourceDisplays,
  ...statusDisplays,
  ...systemDisplays,
  ...resourceActions,
  ...systemActions,
};

/** Throws a `Rejection` for a command that has no handler. */
export function type1Job(command: Type1Command): Job {
  const id = `${command.verb} ${command.keyword}`.trim();
  const verb = findType1Verb(command.verb);
  const handler = handlers[id];
  if (!handler) {
    const lacksKeyword = command.keyword === '' && verb?.keywords !== undefined;
    throw new Rejection(lacksKeyword ? fromOm.missingKeyword(`/${id} needs a keyword.`) : fromOm.notModelled(`/${id}`));
  }
  const isGlobal = command.operands.includes('GLOBAL') && ['DB', 'AREA', 'DATAGRP'].includes(command.keyword);
  return {
    effect: verb?.effect ?? 'change',
    servedBy: 'IMS',
    reach: isGlobal ? 'all' : 'routed',
    columns: () => [],
    async run(scene, member) {
      const lines: string[] = [];
      await forEachPaced(await handler({ ...scene, command }, member), (line) => {
        if (line !== undefined) lines.push(line);
      });
      if (command.verb === 'DIS' && command.keyword !== 'MODIFY') lines.push(`*${displayTime(scene.plex.now)}*`);
      return { verdict: success, lines };
    },
  };
}
