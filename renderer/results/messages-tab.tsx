import { Copy } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { MemberMessages } from '@shared/om/reply';
import { messagesText } from '@shared/results/export/text';
import type { Result } from '@shared/results/result';
import { MessagesExportMenu } from '../export/export-menu';
import { host } from '../host/host';
import { Button } from '../ui/button';
import { Select } from '../ui/fields';
import { attempt, notify } from '../ui/notifications';
import { t } from './messages';
import { TextViewer } from './text-viewer';

const ALL = '*';

/** The numbers of the lines of `messagesText` that name a member. */
function headingLines(messages: readonly MemberMessages[]): number[] {
  let next = 1;
  return messages.flatMap((part) => {
    const line = next;
    next += messagesText([part]).split('\n').length;
    return part.member ? [line] : [];
  });
}

/** Type-1 output, as on a terminal. */
export function MessagesTab({ result }: { readonly result: Result }) {
  const { messages } = result.reply;
  const members = [...new Set(messages.map(({ member }) => member))].filter(Boolean);
  const [chosen, setChosen] = useState(ALL);
  const member = members.includes(chosen) ? chosen : ALL;
  const { shown, text, headings, count } = useMemo(() => {
    const shown = messages.filter((part) => member === ALL || part.member === member);
    const count = shown.reduce((sum, { lines }) => sum + lines.length, 0);
    return { shown, text: messagesText(shown), headings: headingLines(shown), count };
  }, [messages, member]);
  return (
    <TextViewer label={t('output')} text={text} headings={headings} section={member}>
      {members.length > 1 && (
        <Select
          label={t('member')}
          labelPlace="beside"
          value={member}
          options={[{ value: ALL, label: t('allMembers') }, ...members.map((value) => ({ value, label: value }))]}
          onChange={setChosen}
        />
      )}
      <span className="grow ellipsis muted small">{t('lines', { count })}</span>
      <Button
        variant="quiet"
        icon={Copy}
        onPress={() => attempt(() => host.copyText(text).then(() => notify(t('copied'))))}
      >
        {t('copy')}
      </Button>
      <MessagesExportMenu result={result} messages={shown} />
    </TextViewer>
  );
}

const MOST_QUOTED_LINES = 6;

/** The start of each member's output, which is where IMS explains a refusal. */
export function MessageLines({ messages }: { readonly messages: readonly MemberMessages[] }) {
  const shorten = (lines: readonly string[]) =>
    lines.length > MOST_QUOTED_LINES ? [...lines.slice(0, MOST_QUOTED_LINES), '…'] : lines;
  return (
    <pre className="quoted-output">
      {messagesText(messages.map(({ member, lines }) => ({ member, lines: shorten(lines) })))}
    </pre>
  );
}
