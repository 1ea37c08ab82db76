import './overview.css';
import { Gauge } from 'lucide-react';
import type { Context } from '../workbench/context';
import type { Feature } from '../workbench/registry';
import { help } from './help';
import { t } from './messages';
import { openOverview, overviewPart } from './overview-part';

const open = ({ target }: Context) => openOverview(target.plexId);

export const feature: Feature = {
  help,
  parts: [overviewPart],
  navigator: [
    {
      under: 'plex',
      order: 5,
      nodes: () => [{ key: 'overview', kind: 'overview', label: t('overview'), icon: Gauge, open }],
    },
  ],
  actions: [
    {
      id: 'overview.open',
      title: t('overview'),
      icon: Gauge,
      placements: [
        { menu: 'imsplex', order: 33 },
        { menu: 'toolbar', order: 25 },
      ],
      run: open,
    },
  ],
};
