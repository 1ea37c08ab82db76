import './journal.css';
import { z } from 'zod';
import { definePart } from '../workbench/parts';
import type { Feature } from '../workbench/registry';
import { help } from './help';
import { JournalPart } from './journal-part';
import { t } from './messages';

const journalPart = definePart({
  id: 'journal',
  title: t('journal'),
  area: 'bottom',
  defaultOrder: 20,
  viewMenu: { order: 45 },
  params: z.object({}),
  component: JournalPart,
});

export const feature: Feature = { help, parts: [journalPart] };
