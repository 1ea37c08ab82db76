import { useState } from 'react';
import type { Shortcut } from '@shared/api/shortcuts';
import { checkCommand } from '@shared/commands/check';
import { parametersOf } from '@shared/commands/parameters';
import { call } from '../host/backend';
import { FormDialog } from '../ui/dialog';
import { Banner } from '../ui/feedback';
import { TextField } from '../ui/fields';
import { notify } from '../ui/notifications';
import { showDialog } from '../ui/overlays';
import { t } from './messages';

export function editShortcut(shortcut: Shortcut): Promise<undefined> {
  return showDialog((close) => <ShortcutDialog start={shortcut} onClose={close} />);
}

export function addShortcut(command = ''): Promise<undefined> {
  return editShortcut({ id: crypto.randomUUID(), name: '', command, comment: '' });
}

function ShortcutDialog({ start, onClose }: { readonly start: Shortcut; readonly onClose: () => void }) {
  const [shortcut, setShortcut] = useState(start);
  const { name, command, comment } = shortcut;
  const parameters = parametersOf(command).join(', ');
  const problems = command.trim() === '' ? [] : checkCommand(command);
  // What a parameter will hold is not known yet, so it cannot be wrong.
  const problem = problems.find(({ range }) => !command.slice(range.from, range.to).includes('&'));

  async function save() {
    await call('shortcuts.save', shortcut);
    if (start.name === '') notify(t('saved', { name: name.trim() }));
  }

  return (
    <FormDialog
      title={start.name ? t('editTitle', { name: start.name }) : t('addTitle')}
      size="medium"
      submitLabel={t('save')}
      canSubmit={name.trim() !== '' && command.trim() !== ''}
      onSubmit={save}
      onClose={onClose}
    >
      <TextField
        label={t('name')}
        autoFocus
        value={name}
        onChange={(text) => setShortcut({ ...shortcut, name: text })}
      />
      <TextField
        label={t('command')}
        mono
        help={parameters ? t('asksFor', { parameters }) : t('commandHelp')}
        value={command}
        onChange={(text) => setShortcut({ ...shortcut, command: text })}
      />
      <TextField
        label={t('comment')}
        value={comment}
        onChange={(text) => setShortcut({ ...shortcut, comment: text })}
      />
      {problem && (
        <Banner tone="warning">
          {problem.message} {problem.remedy}
        </Banner>
      )}
    </FormDialog>
  );
}
