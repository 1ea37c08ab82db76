import { call } from '../host/backend';
import iconUrl from '../icon.svg';
import { Dialog } from '../ui/dialog';
import { showDialog } from '../ui/overlays';
import { t } from './messages';

export async function showAbout(): Promise<void> {
  const about = await call('app.about');
  await showDialog((close) => (
    <Dialog title={t('about')} onClose={close}>
      <div className="row">
        <img src={iconUrl} width={56} height={56} alt="" />
        <p>{t('aboutText')}</p>
      </div>
      <dl className="facts">
        {(['version', 'runtime', 'dataFolder', 'logFile'] as const).flatMap((fact) => [
          <dt key={`${fact} name`}>{t(fact)}</dt>,
          <dd key={fact}>{about[fact]}</dd>,
        ])}
      </dl>
    </Dialog>
  ));
}
