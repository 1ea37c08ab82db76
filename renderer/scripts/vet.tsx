import { checkDeckCommand } from '@shared/files/deck/check-deck';
import type { Deck, DeckCommand } from '@shared/files/deck/deck';
import { plexSuffix } from '@shared/files/deck/write-job';
import type { Plex } from '@shared/plex';
import { formatWait, LONGEST_WAIT_SECONDS, parseWait } from '@shared/settings';
import { findPlex } from '../plexes/plexes';
import { confirm } from '../ui/dialog';
import { t } from './messages';
import type { ScriptParams } from './sessions';

/**
 * Stands before every run and export. Throws where the deck or the settings leave open what is meant, and asks
 * about syntax errors and a job written for another IMSplex. Resolves to nothing if the user backs out.
 */
export async function vet(
  deck: Deck,
  commands: readonly DeckCommand[],
  { target, wait }: ScriptParams,
): Promise<{ readonly plex: Plex; readonly waitSeconds: number } | undefined> {
  const [fault] = deck.problems;
  const plex = findPlex(target.plexId);
  const waitSeconds = parseWait(wait);
  if (fault) throw new Error(t('deckFault', { line: fault.line, message: fault.message, remedy: fault.remedy }));
  if (commands.length === 0) throw new Error(t(deck.commands.length === 0 ? 'noCommands' : 'noneSelected'));
  if (!plex) throw new Error(t('noPlex'));
  if (waitSeconds === undefined) throw new Error(t('waitError', { longest: formatWait(LONGEST_WAIT_SECONDS) }));

  const errors = commands.flatMap(
    (command) => checkDeckCommand(command).find(({ severity }) => severity === 'error') ?? [],
  );
  const named = commands.find((command) => command.plex && plexSuffix(command.plex) !== plexSuffix(plex.name))?.plex;
  const doubts = [
    named && t('otherPlex', { named, chosen: plex.name }),
    errors[0] && t('hasErrors', { count: errors.length, line: errors[0].line, message: errors[0].message }),
  ].filter(Boolean);
  const text = (
    <div className="stack">
      {doubts.map((doubt) => (
        <p key={doubt}>{doubt}</p>
      ))}
    </div>
  );
  const agreed =
    doubts.length === 0 ||
    (await confirm({ title: t('doubtsTitle'), text, confirmLabel: t('goAhead', { plex: plex.name }) }));
  return agreed ? { plex, waitSeconds } : undefined;
}
