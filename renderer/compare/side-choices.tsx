import { FolderOpen, Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { isBaselineFile, SNIFFED_BYTES } from '@shared/baselines/baseline-file';
import { MOST_SIDES, sideLetter } from '@shared/compare/options';
import { importBaseline } from '../baselines/baselines';
import { openFiles } from '../files/open-files';
import { pickFiles } from '../host/pick-files';
import { plexes, plexLabel } from '../plexes/plexes';
import { Button, IconButton } from '../ui/button';
import { Checkbox, Select, type Option } from '../ui/fields';
import { attempt } from '../ui/notifications';
import { toggled } from '../views/list-editing';
import type { Offer } from './candidates';
import { t } from './messages';
import { sameQueries } from './open-comparison';
import type { SourceRef } from './params';
import { openResults } from './sources';

const NOW = 'now:';

/** The choice "the first side's queries, asked now on this IMSplex". */
export const nowOn = (plexId: string): string => NOW + plexId;

/** Empty until every side is chosen. */
export function refsOf(sides: readonly string[], offers: readonly Offer[]): SourceRef[] {
  const offered = (side: string | undefined) => offers.find(({ value }) => value === side);
  const first = offered(sides[0]);
  const refs = sides.flatMap((side) => {
    if (!side.startsWith(NOW)) return offered(side)?.ref ?? [];
    return first?.commands.length ? sameQueries(first, side.slice(NOW.length)) : [];
  });
  return refs.length === sides.length ? refs : [];
}

/** Opens a file as Open does, or imports it if it is a baseline. Gives the ids of what came of it. */
async function idsFrom(file: File): Promise<string[]> {
  const head = new Uint8Array(await file.slice(0, SNIFFED_BYTES).arrayBuffer());
  if (isBaselineFile(head)) return [(await importBaseline(file)).id];
  const before = new Set(openResults());
  await openFiles([file]);
  return openResults().flatMap((result) => (before.has(result) ? [] : result.id));
}

interface SideListProps {
  readonly sides: readonly string[];
  readonly offers: readonly Offer[];
  readonly onChange: (sides: string[]) => void;
}

export function SideList({ sides, offers, onChange }: SideListProps) {
  const known = plexes.use();
  const canRepeat = Boolean(offers.find(({ value }) => value === sides[0])?.commands.length);
  const repeats = known.map((plex) => ({ value: nowOn(plex.id), label: t('sameNow', { plex: plexLabel(plex) }) }));
  const set = (at: number, ...ids: string[]) =>
    onChange([...sides.slice(0, at), ...ids, ...sides.slice(at + ids.length)].slice(0, MOST_SIDES));

  async function chooseFiles(at: number) {
    const ids: string[] = [];
    for (const file of await pickFiles({ multiple: true })) ids.push(...(await idsFrom(file)));
    if (ids.length > 0) set(at, ...ids);
  }

  return (
    <div className="stack compare-page">
      {sides.map((side, at) => {
        const letter = sideLetter(at);
        return (
          <div key={at} className="row">
            <span className="side-letter">{letter}</span>
            <Select
              className="grow"
              label={t('side', { letter })}
              labelPlace="hidden"
              value={side}
              options={[{ value: '', label: t('choose') }, ...(at > 0 && canRepeat ? repeats : []), ...offers]}
              onChange={(value) => set(at, value)}
            />
            <Button
              icon={FolderOpen}
              aria-label={t('fileFor', { letter })}
              onPress={() => attempt(() => chooseFiles(at))}
            >
              {t('file')}
            </Button>
            <IconButton
              icon={X}
              label={t('removeSide', { letter })}
              isDisabled={sides.length <= 2}
              onPress={() => onChange(sides.filter((_, other) => other !== at))}
            />
          </div>
        );
      })}
      <div className="row">
        <Button
          variant="quiet"
          icon={Plus}
          isDisabled={sides.length >= MOST_SIDES}
          onPress={() => onChange([...sides, ''])}
        >
          {t('addSide')}
        </Button>
        {offers.length === 0 && <span className="muted">{t('nothingToOffer')}</span>}
      </div>
    </div>
  );
}

interface OrderedProps {
  readonly label: string;
  readonly options: readonly (Option<string> & { readonly badges?: ReactNode })[];
  readonly chosen: readonly string[];
  readonly onChange: (chosen: string[]) => void;
}

/** Check boxes that remember the order in which they were ticked, and show it as the letter of each side. */
export function OrderedChoice({ label, options, chosen, onChange }: OrderedProps) {
  return (
    <div className="field" role="group" aria-label={label}>
      <span className="field-label">{label}</span>
      {options.map(({ value, label: name, badges }) => (
        <div key={value} className="row ordered-choice">
          <Checkbox isSelected={chosen.includes(value)} onChange={(wanted) => onChange(toggled(chosen, value, wanted))}>
            {name}
          </Checkbox>
          {badges}
          {chosen.includes(value) && <span className="side-letter">{sideLetter(chosen.indexOf(value))}</span>}
        </div>
      ))}
    </div>
  );
}
