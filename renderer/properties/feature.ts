import './properties.css';
import { z } from 'zod';
import { definePart } from '../workbench/parts';
import type { Feature } from '../workbench/registry';
import { t } from './messages';
import { PropertiesPart } from './properties-part';

const part = definePart({
  id: 'properties',
  title: t('title'),
  area: 'right',
  params: z.object({}),
  component: PropertiesPart,
  defaultOrder: 10,
  viewMenu: { order: 20, keys: 'Alt+2' },
});

export const feature: Feature = { parts: [part] };
