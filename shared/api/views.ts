import { z } from 'zod';
import { savedViewSchema, viewNameSchema, type ViewLibrary } from '../results/saved-view';
import { returning } from './call';

const named = z.object({ name: viewNameSchema });

export const viewCalls = {
  'views.list': returning<ViewLibrary>()(z.undefined()),
  'views.save': returning()(z.object({ saved: savedViewSchema, mode: z.enum(['create', 'replace']) })),
  'views.rename': returning()(named.extend({ newName: viewNameSchema })),
  'views.remove': returning()(named),
  /** Without a name, results of the type open with no view. */
  'views.setDefault': returning()(
    z.object({ resourceType: z.string().min(1).max(100), name: viewNameSchema.nullish() }),
  ),
  /** Gives the names that the views got. */
  'views.import': returning<string[]>()(z.object({ views: z.array(savedViewSchema).max(1000) })),
};

export interface ViewEvents {
  'views.changed': undefined;
}
