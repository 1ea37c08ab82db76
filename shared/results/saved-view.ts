import { z } from 'zod';
import { parseExportedJson } from '../files/exported-json';
import { viewOf, viewSchema } from './view';

export const LONGEST_VIEW_NAME = 60;

export const viewNameSchema = z
  .string()
  .trim()
  .min(1, 'A view needs a name.')
  .max(LONGEST_VIEW_NAME, `A view's name has at most ${LONGEST_VIEW_NAME} characters.`)
  .regex(/^\P{Cc}*$/u, "A view's name is one line of text.");

export const savedViewSchema = z.object({ name: viewNameSchema, view: viewSchema });
export type SavedView = z.infer<typeof savedViewSchema>;

export interface ViewLibrary {
  readonly shipped: readonly SavedView[];
  readonly own: readonly SavedView[];
  /** The name of the view that results of a resource type open with. */
  readonly defaults: Readonly<Record<string, string>>;
}

export function allViews({ shipped, own }: ViewLibrary): SavedView[] {
  return [...shipped, ...own];
}

export const shippedViews: readonly SavedView[] = [
  {
    name: 'Stopped',
    view: viewOf({
      filter: {
        conditions: [
          { column: '@status', operator: 'has-status', values: ['STO*', 'USTO*', 'PSTO*', 'QSTP', 'LOCK', 'LCK'] },
        ],
      },
    }),
  },
  {
    name: 'Queued',
    view: viewOf({
      filter: { conditions: [{ column: '@queue', operator: '>', value: '0' }] },
      sort: [{ column: '@queue', direction: 'descending' }],
    }),
  },
  {
    name: 'By program',
    view: viewOf({
      sort: [{ column: '@program', direction: 'ascending', group: true }],
      aggregates: [{ column: '@queue', of: 'sum' }],
    }),
  },
  {
    name: 'Drift',
    view: viewOf({
      sort: [{ column: '@resource', direction: 'ascending', group: true }],
      differences: { scope: 'all', onlyRows: true, onlyColumns: true },
    }),
  },
];

/** Names are the same whatever their case. */
export function findView(views: readonly SavedView[], name: string): SavedView | undefined {
  return views.find((view) => view.name.toLowerCase() === name.trim().toLowerCase());
}

const SHARED_VERSION = 1;
export const LARGEST_VIEWS_FILE_BYTES = 5_000_000;
const sharedHeader = z.object({ format: z.literal('plexdesk-views'), version: z.int() });
const sharedContent = z.object({ views: z.array(savedViewSchema).min(1).max(1000) });

export function writeViewsFile(views: readonly SavedView[]): string {
  return `${JSON.stringify({ format: 'plexdesk-views', version: SHARED_VERSION, views }, null, 2)}\n`;
}

export function readViewsFile(bytes: Uint8Array): SavedView[] {
  const content = parseExportedJson(bytes);
  const header = sharedHeader.safeParse(content);
  if (!header.success) throw new Error('This is not a file of views exported from Plexdesk.');
  if (header.data.version > SHARED_VERSION) throw new Error('These views were exported by a newer Plexdesk.');
  const parsed = sharedContent.safeParse(content);
  if (parsed.success) return parsed.data.views;
  const [issue] = parsed.error.issues;
  throw new Error(`The file of views is damaged at ${issue?.path.join('.') ?? ''}: ${issue?.message ?? ''}`);
}
