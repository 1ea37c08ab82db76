import { openHelp } from '../help/open-help';
import type { HelpSubject } from '../help/subjects';
import { Button } from '../ui/button';
import { t } from './messages';

export function HelpLink({ subject, children }: { readonly subject: HelpSubject; readonly children: string }) {
  return (
    <Button variant="link" hint={t('openHelp')} onPress={() => openHelp(subject)}>
      {children}
    </Button>
  );
}
