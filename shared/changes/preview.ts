import type { Work } from '../compare/work';
import type { PlexIdentity } from '../plex';
import { counted } from '../results/presentation';
import { findColumn } from '../results/table';
import type { Route } from '../route';
import { foreseeing, type Assumptions } from './foresee';
import { intentOf, type Aim, type Intent } from './intent';
import { areSame, attributeText, linesIn, noLines, packing, valueText, type Line, type Lines } from './lines';
import { QUEUE_COLUMN, type Observation, type Snapshot } from './snapshot';
import { keyOfCell } from './subject';

export interface Note {
  /** `info` is worth knowing; each of the others is a reason to ask first. */
  readonly kind: 'info' | 'no-preview' | 'unanswered' | 'irreversible';
  readonly text: string;
}

export interface CommandPreview {
  readonly command: string;
  readonly route: Route;
  /** What the route stands for; empty means all. */
  readonly members: readonly string[];
  readonly lines: Lines;
  readonly notes: readonly Note[];
}

const concernTexts = {
  production: 'the IMSplex is production',
  wildcard: 'it has a wildcard or ALL',
  several: 'it names several resources',
  delete: 'it deletes',
  irreversible: 'it cannot be wholly backed out',
  'no-preview': 'it cannot be wholly previewed',
  unanswered: 'a member did not answer the preview',
} as const;
type Concern = keyof typeof concernTexts;

export interface Preview {
  readonly plex: PlexIdentity;
  readonly commands: readonly CommandPreview[];
  /** Why it needs confirmation. Empty if it needs none. */
  readonly concerns: readonly Concern[];
  readonly needsTypedName: boolean;
  /** How this differs from the preview that was confirmed. */
  readonly moved?: { readonly count: number; readonly examples: readonly string[] };
}

export const concernsText = (concerns: readonly Concern[]): string =>
  concerns.map((each) => concernTexts[each]).join('; ');

const reachTexts = {
  all: 'IMS ignores the route of this command: it reaches every member.',
  master: 'One member carries this command out for the whole IMSplex, whatever the route.',
};

/** What the lines of a preview leave out. */
function limitsOf({ command, resource }: Aim, { table }: Snapshot): string[] {
  if (command.verb === 'QUE') return ['Only local queues are counted. Messages on shared queues are not shown.'];
  const hasAreas = resource.type === 'DB' && (findColumn(table, 'AREA')?.values.length ?? 0) > 1;
  return hasAreas
    ? ['The areas of a DEDB may change with it. They are not listed here, but are verified afterwards.']
    : [];
}

export function* previewing(
  sent: Pick<CommandPreview, 'command' | 'route' | 'members'>,
  { aim, blind, fault, assumption, reach, irreversible }: Intent,
  observation: Observation | undefined,
  assumptions?: Assumptions,
): Work<CommandPreview> {
  const notes: Note[] = irreversible.map((text) => ({ kind: 'irreversible', text }));
  if (reach) notes.push({ kind: 'info', text: reachTexts[reach] });
  if (fault) notes.push({ kind: 'info', text: `IMS is likely to refuse it: ${fault}` });
  if (assumption) notes.push({ kind: 'info', text: assumption });
  if (!aim || !observation || 'failure' in observation || blind) {
    const failure =
      observation && 'failure' in observation ? `The query for it failed: ${observation.failure}` : undefined;
    const cause = (failure ?? blind ?? '').replace(/\.?$/, '.');
    const backout = observation && !failure ? '' : ' Plexdesk will not be able to verify it or back it out.';
    return {
      ...sent,
      lines: noLines,
      notes: [...notes, { kind: 'no-preview', text: `There is no preview. ${cause}${backout}` }],
    };
  }
  const foreseen = yield* foreseeing(aim, observation, assumptions);
  for (const text of foreseen.irreversible) notes.push({ kind: 'irreversible', text });
  if (foreseen.unforeseen.length > 0) {
    notes.push({
      kind: 'no-preview',
      text: `Plexdesk cannot foresee the effect of ${foreseen.unforeseen.join(', ')}.`,
    });
  }
  if (observation.unanswered.length > 0) {
    const text = `No answer from ${observation.unanswered.join(', ')}. The command may still act there, and could not be backed out there.`;
    notes.push({ kind: 'unanswered', text });
  }
  notes.push(...limitsOf(aim, observation).map((text) => ({ kind: 'info' as const, text })));
  if (foreseen.passedOver > 0) {
    const others = counted(foreseen.passedOver, 'definition', 'definitions');
    notes.push({ kind: 'info', text: `The CLASS filter leaves out ${others} with a matching name.` });
  }
  return { ...sent, lines: yield* packing(foreseen.lines), notes };
}

/** Decides whether these commands need confirmation, and how firm. */
export function assess<Each extends Pick<CommandPreview, 'command' | 'notes'>>(
  plex: PlexIdentity,
  commands: readonly Each[],
) {
  const intents = commands.map(({ command }) => intentOf(command));
  const reaches = (breadth: Intent['breadth']) => intents.some((intent) => intent.breadth === breadth);
  const noted = (kind: Note['kind']) => commands.some(({ notes }) => notes.some((note) => note.kind === kind));
  const named = new Set(intents.flatMap(({ aim }) => aim?.names.map((name) => `${aim.resource.type} ${name}`) ?? []));
  const holds: Record<Concern, boolean> = {
    production: plex.environment === 'production',
    wildcard: reaches('wildcard'),
    several: reaches('several') || named.size > 1,
    delete: intents.some(({ deletes }) => deletes),
    irreversible: noted('irreversible'),
    'no-preview': noted('no-preview'),
    unanswered: noted('unanswered'),
  };
  return {
    plex,
    commands,
    concerns: (Object.keys(concernTexts) as Concern[]).filter((concern) => holds[concern]),
    needsTypedName: holds.production && (holds.wildcard || holds.several || reaches('unknown')),
  };
}

/** The reasons to ask that hold whatever a query may show. */
export function concernsInText(plex: PlexIdentity, command: string): readonly Concern[] {
  const { blind, irreversible } = intentOf(command);
  const notes: Note[] = irreversible.map((text) => ({ kind: 'irreversible', text }));
  if (blind) notes.push({ kind: 'no-preview', text: blind });
  return assess(plex, [{ command, notes }]).concerns;
}

const MOST_EXAMPLES = 5;

function* movesBetween(seen: CommandPreview | undefined, now: CommandPreview): Generator<string> {
  if (seen?.members.join() !== now.members.join())
    yield `The route now stands for ${now.members.join(', ') || 'every member'}.`;
  const asks = (preview?: CommandPreview) => preview?.notes.filter(({ kind }) => kind !== 'info') ?? [];
  for (const { text } of asks(now)) if (!asks(seen).some((note) => note.text === text)) yield text;

  if (seen && areSame(seen.lines, now.lines)) return;
  const about = (line: Line) => `${line.name} on ${line.member}`;
  const earlier = new Map(Array.from(linesIn(seen?.lines ?? noLines), (line) => [keyOfCell(line), line]));
  for (const line of linesIn(now.lines)) {
    const old = earlier.get(keyOfCell(line));
    earlier.delete(keyOfCell(line));
    if (!old)
      yield `${about(line)} ${line.effect === 'not-found' ? 'is no longer defined' : 'was not in the preview'}.`;
    // A queue that is in use never holds still.
    else if (line.column !== QUEUE_COLUMN && old.before !== line.before) {
      const [was, is] = [old, line].map(({ before }) => valueText(line, before) || 'absent');
      yield `${about(line)}: ${attributeText(line) || 'its definition'} was ${was ?? ''} and is now ${is ?? ''}.`;
    }
  }
  for (const line of earlier.values())
    if (line.effect !== 'not-found') yield `${about(line)} is no longer in the preview.`;
}

/** Nothing if a confirmation of `seen` holds for `now` too. */
export function movedSince(seen: Preview, now: Preview): Preview['moved'] {
  const examples: string[] = [];
  let count = 0;
  const note = (text: string) => count++ < MOST_EXAMPLES && examples.push(text);
  if (seen.plex.address !== now.plex.address || seen.plex.environment !== now.plex.environment) {
    note('The connection settings of the IMSplex have changed.');
  }
  now.commands.forEach((command, at) => {
    for (const text of movesBetween(seen.commands[at], command)) note(text);
  });
  return count === 0 ? undefined : { count, examples };
}

export const isNameOf = (plex: PlexIdentity, typed: string): boolean =>
  typed.trim().toUpperCase() === plex.name.toUpperCase();
