import './simulator.css';
import { FlaskConical, Pause, Play, Power, RotateCcw, StepForward } from 'lucide-react';
import { z } from 'zod';
import type { Intervention } from '@shared/simulator/status';
import { onEvent } from '../host/backend';
import { refreshMembers } from '../plexes/members';
import { findPlex } from '../plexes/plexes';
import { notify } from '../ui/notifications';
import type { Context } from '../workbench/context';
import { openPart } from '../workbench/dock';
import { definePart } from '../workbench/parts';
import type { Action, Feature } from '../workbench/registry';
import { askToReset, intervene, isBuiltIn, STEP_SECONDS } from './controls';
import { t } from './messages';
import { SimulatorPart } from './simulator-part';

const FIRST_PLEX = 'PLEX1';

const simulatorPart = definePart({
  id: 'simulator',
  title: t('simulator'),
  area: 'right',
  params: z.object({ plex: z.string().default(FIRST_PLEX) }),
  component: SimulatorPart,
});

const isOnSimulated = ({ target }: Context) => isBuiltIn(findPlex(target.plexId));

function open(context: Context): void {
  openPart(simulatorPart, { plex: isOnSimulated(context) ? context.target.plexId : FIRST_PLEX });
}

function workloadAction(
  intervention: Intervention,
  order: number,
  looks: Pick<Action, 'title' | 'icon'>,
  notice: Parameters<typeof t>[0],
): Action {
  return {
    ...looks,
    id: `simulator.${intervention.kind}`,
    placements: [{ menu: 'imsplex', order }],
    when: isOnSimulated,
    async run({ target: { plexId } }) {
      await intervene(plexId, intervention);
      notify(t(notice, { plex: plexId, seconds: STEP_SECONDS }));
    },
  };
}

function memberAction(kind: 'stop-member' | 'restart-member', title: string, state: 'up' | 'down'): Action {
  return {
    id: `simulator.${kind}`,
    title,
    icon: Power,
    placements: [{ menu: 'navigator', order: 71 }],
    when: (context) => isOnSimulated(context) && context.node?.kind === 'member' && context.node.state === state,
    run: ({ target, node }) => node && intervene(target.plexId, { kind, member: node.label }),
  };
}

export const feature: Feature = {
  parts: [simulatorPart],
  start: () => onEvent('simulator.changed', ({ plex }) => void refreshMembers(plex)),
  actions: [
    {
      id: 'simulator.open',
      title: t('open'),
      detail: t('openDetail'),
      icon: FlaskConical,
      placements: [
        { menu: 'imsplex', order: 60 },
        { menu: 'view', order: 10.9, title: t('simulator') },
      ],
      run: open,
    },
    {
      id: 'simulator.open-here',
      title: t('open'),
      icon: FlaskConical,
      palette: false,
      placements: [{ menu: 'navigator', order: 70 }],
      when: (context) => isOnSimulated(context) && ['plex', 'members', 'member'].includes(context.node?.kind ?? ''),
      run: open,
    },
    memberAction('stop-member', t('stopAction'), 'up'),
    memberAction('restart-member', t('restartAction'), 'down'),
    workloadAction({ kind: 'pause' }, 61, { title: t('pauseAction'), icon: Pause }, 'pausedNotice'),
    workloadAction(
      { kind: 'step', seconds: STEP_SECONDS },
      62,
      { title: t('stepAction'), icon: StepForward },
      'steppedNotice',
    ),
    workloadAction({ kind: 'resume' }, 63, { title: t('resumeAction'), icon: Play }, 'resumedNotice'),
    {
      id: 'simulator.reset',
      title: t('resetAction'),
      icon: RotateCcw,
      placements: [
        { menu: 'imsplex', order: 64 },
        { menu: 'navigator', order: 72 },
      ],
      when: (context) => isOnSimulated(context) && (context.node?.kind ?? 'plex') === 'plex',
      run: ({ target }) => askToReset(target.plexId),
    },
  ],
};
