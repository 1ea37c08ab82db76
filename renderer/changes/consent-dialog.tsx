import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { LONGEST_REASON } from '@shared/api/changes';
import { concernsText, isNameOf, type Note, type Preview } from '@shared/changes/preview';
import { routeLabel } from '@shared/route';
import { plexLabel } from '../plexes/plexes';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { Banner, type Tone } from '../ui/feedback';
import { TextField } from '../ui/fields';
import { PlexBadges } from '../ui/labels';
import { showDialog } from '../ui/overlays';
import { LinesView } from './lines-view';
import { t } from './messages';

/** How the caller introduces the preview. */
export interface Framing {
  readonly title?: string;
  /** Says where the change stands among others. */
  readonly note?: string;
  /** Banners that go above the commands. */
  readonly warnings?: ReactNode;
}

interface Consent {
  readonly typedName: string;
  readonly reason: string;
}

/** Resolves to nothing if the operator cancels. */
export function askConsent(preview: Preview, reason: string, framing: Framing): Promise<Consent | undefined> {
  return showDialog<Consent>((close) => (
    <ConsentDialog {...framing} preview={preview} initialReason={reason} onClose={close} />
  ));
}

/** One preview can follow another in the same place, and a double click must not confirm both. */
const ARMING_MS = 500;

const noteTones: Record<Note['kind'], Tone> = {
  info: 'info',
  'no-preview': 'warning',
  unanswered: 'warning',
  irreversible: 'danger',
};

/** A note that several commands share is shown once. */
function Notes({ commands }: Pick<Preview, 'commands'>) {
  const notes = new Map<string, { note: Note; numbers: number[] }>();
  commands.forEach((command, at) => {
    for (const note of command.notes)
      notes.set(note.text, { note, numbers: [...(notes.get(note.text)?.numbers ?? []), at + 1] });
  });
  return [...notes.values()].map(({ note, numbers }) => {
    const text = note.kind === 'irreversible' ? t('irreversible', { why: note.text }) : note.text;
    return (
      <Banner key={note.text} tone={noteTones[note.kind]}>
        {numbers.length === commands.length ? text : t('inCommand', { numbers: numbers.join(', '), text })}
      </Banner>
    );
  });
}

export function Examples({ examples, count }: { readonly examples: readonly string[]; readonly count: number }) {
  return (
    <ul className="examples">
      {examples.map((text, at) => (
        <li key={at}>{text}</li>
      ))}
      {count > examples.length && <li>{t('andMore', { count: count - examples.length })}</li>}
    </ul>
  );
}

interface Props extends Framing {
  readonly preview: Preview;
  readonly initialReason: string;
  readonly onClose: (consent?: Consent) => void;
}

/** No button submits the form, so Enter in a field never sends a change. */
function ConsentDialog({ preview, title, note, warnings, initialReason, onClose }: Props) {
  const { plex, commands, concerns, needsTypedName, moved } = preview;
  const [typedName, setTypedName] = useState('');
  const [reason, setReason] = useState(initialReason);
  const tables = useMemo(() => commands.map(({ lines }) => lines), [commands]);
  const [isArmed, setArmed] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setArmed(true), ARMING_MS);
    return () => clearTimeout(timer);
  }, []);
  const isProduction = plex.environment === 'production';
  const hasLines = tables.some(({ rowCount }) => rowCount > 0);
  const isBlind = concerns.includes('no-preview');

  const footer = (
    <>
      <span className="grow muted small">
        {concerns.length > 0 && t('because', { concerns: concernsText(concerns) })}
      </span>
      <Button autoFocus variant="primary" onPress={() => onClose()}>
        {t('cancel')}
      </Button>
      <Button
        variant={isProduction || concerns.includes('delete') || concerns.includes('irreversible') ? 'danger' : 'plain'}
        isDisabled={!isArmed || (needsTypedName && !isNameOf(plex, typedName))}
        onPress={() => onClose({ typedName, reason })}
      >
        {t('send', { count: commands.length, plex: plex.name })}
      </Button>
    </>
  );
  return (
    <Dialog
      title={title ?? t('confirmTitle', { plex: plexLabel(plex) })}
      aside={<PlexBadges plex={plex} />}
      size="large"
      role="alertdialog"
      className={isProduction ? 'consent production' : 'consent'}
      onClose={() => onClose()}
      footer={footer}
    >
      {moved && (
        <Banner tone="danger">
          {t('moved', { count: moved.count })}
          <Examples {...moved} />
        </Banner>
      )}
      {note && <Banner tone="info">{note}</Banner>}
      {warnings}
      {commands.length > 1 && <strong className="consent-count">{t('inOrder', { count: commands.length })}</strong>}
      <ol className="consent-commands" aria-label={t('commands')} tabIndex={0}>
        {commands.map(({ command, route, members }, at) => (
          <li key={at}>
            {commands.length > 1 && <span className="muted">{at + 1}</span>}
            <code className="grow">{command}</code>
            <span className="mono">
              {route.kind === 'group' ? `${route.name} (${members.join(', ')})` : routeLabel(route)}
            </span>
          </li>
        ))}
      </ol>
      <Notes commands={commands} />
      {hasLines && (
        <LinesView summary label={t('preview')} tables={tables} tense="preview" headings={[t('now'), t('after')]} />
      )}
      {!hasLines && !isBlind && <strong>{t('matchesNothing')}</strong>}
      <div className="row consent-fields">
        <TextField
          className="grow"
          label={t('reason')}
          value={reason}
          maxLength={LONGEST_REASON}
          onChange={setReason}
        />
        {needsTypedName && (
          <TextField mono label={t('typeName', { plex: plex.name })} value={typedName} onChange={setTypedName} />
        )}
      </div>
    </Dialog>
  );
}
