import { writeJob } from '@shared/files/deck/write-job';
import { readDeck } from '@shared/files/deck/read-deck';
import { host } from '../host/host';
import { groups } from '../plexes/plexes';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { notify } from '../ui/notifications';
import { showDialog } from '../ui/overlays';
import type { Target } from '../workbench/context';
import { changeDraft, discardDraft, draftOf } from './drafts';
import { t } from './messages';
import { paramsOf, sessionOf } from './sessions';
import { vet } from './vet';

const EXTENSION = /\.\w{1,8}$/;

/** False if the user cancels. */
async function saveText(title: string, text: string): Promise<boolean> {
  const name = title.replace(/[\\/:*?"<>|]/g, '-') + (EXTENSION.test(title) ? '' : '.txt');
  return host.saveFile(name, new TextEncoder().encode(text));
}

export async function saveScript(instance: string): Promise<boolean> {
  const draft = draftOf(instance);
  if (!draft || !(await saveText(draft.title, draft.text))) return false;
  if (draftOf(instance)?.text === draft.text) changeDraft(instance, { unsaved: false });
  return true;
}

function membersOf({ plexId, route }: Target): readonly string[] {
  if (route.kind !== 'group') return route.kind === 'all' ? [] : route.members;
  const group = groups.get().find((each) => each.plexId === plexId && each.name === route.name);
  if (!group) throw new Error(t('noGroup', { name: route.name }));
  return group.members;
}

export async function exportJob(instance: string): Promise<void> {
  const { title = '', text = '' } = draftOf(instance) ?? {};
  const deck = readDeck(text);
  const params = paramsOf(instance);
  const vetted = await vet(deck, deck.commands, params);
  if (!vetted) return;
  const job = writeJob(deck.commands, {
    plex: vetted.plex.name,
    members: membersOf(params.target),
    waitSeconds: vetted.waitSeconds,
  });
  await saveText(`${title.replace(EXTENSION, '')}-job.jcl`, job);
}

type Choice = 'save' | 'keep' | 'discard';

function askAboutChanges(title: string): Promise<Choice | undefined> {
  return showDialog<Choice>((close) => (
    <Dialog
      title={t('closeTitle', { title })}
      role="alertdialog"
      size="medium"
      onClose={close}
      footer={
        <>
          <Button variant="danger" onPress={() => close('discard')}>
            {t('discard')}
          </Button>
          <span className="grow" />
          <Button onPress={() => close()}>{t('cancel')}</Button>
          <Button autoFocus onPress={() => close('keep')}>
            {t('keep')}
          </Button>
          <Button variant="primary" onPress={() => close('save')}>
            {t('save')}
          </Button>
        </>
      }
    >
      <p>{t('closeText')}</p>
    </Dialog>
  ));
}

/** Whether the tab may close. Text that is in no file goes only when the user says so. */
export async function mayClose(instance: string): Promise<boolean> {
  if (sessionOf(instance).activity !== 'idle') {
    notify(t('stillRunning'), 'info');
    return false;
  }
  const draft = draftOf(instance);
  const choice = draft?.unsaved && draft.text.trim() !== '' ? await askAboutChanges(draft.title) : 'discard';
  if (choice === undefined || (choice === 'save' && !(await saveScript(instance)))) return false;
  if (choice === 'keep') changeDraft(instance, { target: paramsOf(instance).target });
  else await discardDraft(instance);
  return true;
}
