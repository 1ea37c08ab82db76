import { X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import * as Aria from 'react-aria-components';
import { messageOf } from '@shared/errors';
import { Button, IconButton } from './button';
import { Banner, Spinner } from './feedback';
import { TextField } from './fields';
import { t } from './messages';
import { showDialog } from './overlays';

interface DialogProps {
  readonly title: string;
  /** Beside the title, such as an IMSplex's badges. */
  readonly aside?: ReactNode;
  readonly size?: 'small' | 'medium' | 'large';
  readonly role?: 'dialog' | 'alertdialog';
  readonly className?: string;
  readonly onClose: () => void;
  /** Called by Enter in a field, and by a button of type `submit`. */
  readonly onSubmit?: () => void;
  /** Buttons. The default is Close. */
  readonly footer?: ReactNode;
  readonly children: ReactNode;
}

export function Dialog(props: DialogProps) {
  const { title, aside, size = 'small', role, className = '', onClose, onSubmit, footer, children } = props;
  return (
    <Aria.ModalOverlay className="scrim" isOpen onOpenChange={() => onClose()}>
      <Aria.Modal className={`modal size-${size} ${className}`}>
        <Aria.Dialog className="fill" role={role}>
          <form
            className="fill"
            noValidate
            onSubmit={(event) => {
              event.preventDefault();
              event.stopPropagation();
              onSubmit?.();
            }}
          >
            <div className="dialog-head">
              <Aria.Heading slot="title" className="ellipsis">
                {title}
              </Aria.Heading>
              {aside}
              <span className="grow" />
              <IconButton icon={X} label={t('dismiss')} excludeFromTabOrder onPress={() => onClose()} />
            </div>
            <div className="dialog-body">{children}</div>
            <div className="dialog-foot">{footer ?? <Button onPress={() => onClose()}>{t('close')}</Button>}</div>
          </form>
        </Aria.Dialog>
      </Aria.Modal>
    </Aria.ModalOverlay>
  );
}

interface FormProps extends Omit<DialogProps, 'onSubmit'> {
  readonly submitLabel: string;
  readonly canSubmit?: boolean;
  /** The dialog closes when this succeeds. If it throws, the message is shown and the input is kept. */
  readonly onSubmit: () => unknown;
}

/** A dialog with Cancel and one button that does its job. `footer` adds buttons on the left. */
export function FormDialog({ submitLabel, canSubmit = true, onSubmit, footer, children, ...rest }: FormProps) {
  const [failure, setFailure] = useState<string>();
  const [busy, setBusy] = useState(false);

  async function submit() {
    if (busy || !canSubmit) return;
    setBusy(true);
    setFailure(undefined);
    try {
      await onSubmit();
      rest.onClose();
    } catch (error) {
      setFailure(messageOf(error));
      setBusy(false);
    }
  }

  const buttons = (
    <>
      <div className="row grow">{footer}</div>
      <Button onPress={() => rest.onClose()}>{t('cancel')}</Button>
      <Button type="submit" variant="primary" isDisabled={!canSubmit}>
        {busy && <Spinner />}
        {submitLabel}
      </Button>
    </>
  );
  return (
    <Dialog {...rest} onSubmit={() => void submit()} footer={buttons}>
      {children}
      {failure && <Banner tone="danger">{failure}</Banner>}
    </Dialog>
  );
}

interface Question {
  readonly title: string;
  readonly text: ReactNode;
  readonly confirmLabel: string;
}

/** Asks before something that cannot be undone. Cancel has the focus. */
export async function confirm({ title, text, confirmLabel }: Question): Promise<boolean> {
  const answer = await showDialog<true>((close) => (
    <Dialog
      title={title}
      role="alertdialog"
      onClose={close}
      footer={
        <>
          <Button autoFocus onPress={() => close()}>
            {t('cancel')}
          </Button>
          <Button variant="danger" onPress={() => close(true)}>
            {confirmLabel}
          </Button>
        </>
      }
    >
      <div>{text}</div>
    </Dialog>
  ));
  return answer === true;
}

interface TextQuestion {
  readonly title: string;
  readonly label: string;
  readonly initial?: string;
  readonly submitLabel: string;
  readonly onSubmit: (text: string) => unknown;
}

/** Asks for one line of text, such as a name. */
export function askText(question: TextQuestion): Promise<undefined> {
  return showDialog((close) => <TextDialog {...question} onClose={close} />);
}

function TextDialog({ label, initial = '', onSubmit, ...rest }: TextQuestion & Pick<DialogProps, 'onClose'>) {
  const [text, setText] = useState(initial);
  return (
    <FormDialog {...rest} canSubmit={text.trim() !== ''} onSubmit={() => onSubmit(text.trim())}>
      <TextField label={label} value={text} onChange={setText} autoFocus onFocus={(event) => event.target.select()} />
    </FormDialog>
  );
}
