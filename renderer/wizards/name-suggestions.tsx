import { upperCase } from '@shared/commands/syntax';
import { hasWildcard, matchesPattern } from '@shared/commands/wildcards';
import { useResourceNames } from '../assist/resource-names';
import { usePlex } from '../plexes/plexes';
import { Button, Toolbar } from '../ui/button';
import { t } from './messages';

const MOST_SHOWN = 24;

export function NameChips(props: {
  readonly label: string;
  readonly names: readonly string[];
  readonly onChoose: (name: string) => void;
}) {
  if (props.names.length === 0) return null;
  return (
    <Toolbar label={props.label} className="name-chips">
      <span className="field-label">{props.label}</span>
      {props.names.map((name) => (
        <Button key={name} className="mono" onPress={() => props.onChoose(name)}>
          <span className="ellipsis">{name}</span>
        </Button>
      ))}
    </Toolbar>
  );
}

interface Props {
  readonly plexId: string;
  readonly of: string;
  readonly text: string;
  readonly onChange: (text: string) => void;
}

/** The real names that the last word stands for, or could become. */
export function MatchingNames({ plexId, of, text, onChange }: Props) {
  const word = upperCase(text.split(/[\s,]/).at(-1) ?? '');
  const names = useResourceNames(plexId, word === '' || word === '*' ? undefined : of);
  const plex = usePlex(plexId)?.name ?? '';
  if (!names) return null;
  const matches = names.filter((name) => (hasWildcard(word) ? matchesPattern(word, name) : name.startsWith(word)));
  if (matches.length === 0) return <p className="field-help">{t('noMatch', { plex })}</p>;
  if (matches.length === 1 && matches[0] === word) return null;
  const label = hasWildcard(word)
    ? t('matches', { count: matches.length, plex })
    : t('beginning', { count: matches.length, plex, word });
  return (
    <NameChips
      label={label}
      names={matches.slice(0, MOST_SHOWN)}
      onChoose={(name) => onChange(text.slice(0, -word.length) + name)}
    />
  );
}
