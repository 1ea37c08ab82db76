import './welcome.css';
import { Diff, GitCompareArrows, Plug, Siren, TableProperties } from 'lucide-react';
import { z } from 'zod';
import { allMembers } from '@shared/route';
import { runInEditor } from '../editor/editor';
import iconUrl from '../icon.svg';
import { Button } from '../ui/button';
import { runAction } from '../workbench/actions';
import { openPart } from '../workbench/dock';
import { definePart } from '../workbench/parts';
import type { Feature } from '../workbench/registry';
import { t } from './messages';

const target = { plexId: 'PLEX1', route: allMembers };

const query = (command: string, initialView?: string) => void runInEditor({ ...target, command }, { initialView });

const tasks = [
  { name: 'drift', icon: Diff, start: () => query('QRY TRAN NAME(*) SHOW(ALL)', 'Drift') },
  { name: 'incident', icon: Siren, start: () => runAction('simulator.open', { target }) },
  { name: 'compare', icon: GitCompareArrows, start: () => runAction('compare.plexes', { target }) },
  { name: 'view', icon: TableProperties, start: () => query('QRY TRAN NAME(*) SHOW(CLASS,PGM,QCNT,STATUS)') },
  { name: 'connect', icon: Plug, start: () => runAction('connections.add', { target }) },
] as const;

function Welcome() {
  return (
    <div className="scroll">
      <div className="welcome stack">
        <div className="row">
          <img src={iconUrl} width={44} height={44} alt="" />
          <div>
            <h2>{t('heading')}</h2>
            <p className="muted">{t('intro')}</p>
          </div>
        </div>
        <div className="welcome-tasks">
          {tasks.map(({ name, icon, start }) => (
            <Button key={name} className="welcome-task" icon={icon} onPress={start}>
              <span>
                <strong>{t(`${name}Title`)}</strong> <span className="muted">{t(`${name}Text`)}</span>
              </span>
            </Button>
          ))}
        </div>
        <p className="muted small">{t('keys')}</p>
      </div>
    </div>
  );
}

const welcomePart = definePart({
  id: 'welcome',
  title: t('welcome'),
  area: 'center',
  defaultOrder: 10,
  params: z.object({}),
  component: Welcome,
});

export const feature: Feature = {
  parts: [welcomePart],
  actions: [
    {
      id: 'welcome.open',
      title: t('welcome'),
      placements: [{ menu: 'help', order: 9 }],
      run: () => openPart(welcomePart, {}),
    },
  ],
};
