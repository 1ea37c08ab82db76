import { differenceCount } from '@shared/compare/compare';
import type { Section } from '@shared/compare/sources';
import { Toggle } from '../ui/button';
import { Badge } from '../ui/feedback';
import { MenuButton } from '../ui/menu';
import { t } from './messages';

export const attentionIn = ({ comparison: { counts } }: Section): number => differenceCount(counts) + counts.unknown;

interface Props {
  readonly sections: readonly Section[];
  readonly current: Section | undefined;
  readonly onPick: (section: Section) => void;
}

/** The types of resource that need a look stand in a row; the rest wait in a menu. */
export function SectionPicker({ sections, current, onPick }: Props) {
  const inRow = sections.filter((section) => section === current || attentionIn(section) > 0);
  const alike = sections.filter((section) => attentionIn(section) === 0);
  return (
    <div className="toolbar comparison-sections" role="group" aria-label={t('sections')}>
      {inRow.map((section) => (
        <Toggle key={section.id} isSelected={section === current} onChange={() => onPick(section)}>
          {section.title}
          {attentionIn(section) > 0 && <Badge tone="warning">{attentionIn(section).toLocaleString('en-US')}</Badge>}
        </Toggle>
      ))}
      {alike.length > 0 && (
        <MenuButton
          label={t('equalTypes', { count: alike.length })}
          sections={[alike.map((section) => ({ label: section.title, run: () => onPick(section) }))]}
        />
      )}
    </div>
  );
}
