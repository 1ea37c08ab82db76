import { ChevronDown, ChevronUp } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { IconButton } from '../../ui/button';
import { TextField } from '../../ui/fields';
import { hasOpenDialog } from '../../ui/overlays';
import { currentContext } from '../../workbench/context';
import { usePartInstance } from '../../workbench/part-instance';
import { t } from './messages';

interface Props {
  readonly text: string;
  readonly onChange: (text: string) => void;
  readonly count: number;
  /** The number of the current match, from 1; 0 before the first step. */
  readonly at: number;
  readonly onStep: (step: 1 | -1) => void;
}

/** Ctrl+F is no action of the workbench, which would take it away from text editors. */
function useFindKey() {
  const input = useRef<HTMLInputElement>(null);
  const instance = usePartInstance();
  useEffect(() => {
    const onKey = (event: KeyboardEvent) => {
      const isFind = (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key.toLowerCase() === 'f';
      if (!isFind || currentContext().part !== instance || hasOpenDialog() || !input.current?.offsetParent) return;
      event.preventDefault();
      input.current.focus();
      input.current.select();
    };
    addEventListener('keydown', onKey, true);
    return () => removeEventListener('keydown', onKey, true);
  }, [instance]);
  return input;
}

export function FindBox({ text, onChange, count, at, onStep }: Props) {
  const input = useFindKey();
  const status = count === 0 ? t('noMatch') : t(at > 0 ? 'matchOf' : 'matches', { at, count });
  return (
    <div className="row find-box">
      <TextField
        label={t('find')}
        labelPlace="hidden"
        placeholder={t('find')}
        type="search"
        inputRef={input}
        value={text}
        onChange={onChange}
        onKeyDown={(event) => {
          if (event.key === 'Enter') onStep(event.shiftKey ? -1 : 1);
          else if (event.key === 'Escape' && text !== '') onChange('');
          else event.continuePropagation();
        }}
      />
      {text.trim() !== '' && (
        <>
          <span className="muted small" role="status">
            {status}
          </span>
          <IconButton icon={ChevronUp} label={t('previousMatch')} isDisabled={count === 0} onPress={() => onStep(-1)} />
          <IconButton icon={ChevronDown} label={t('nextMatch')} isDisabled={count === 0} onPress={() => onStep(1)} />
        </>
      )}
    </div>
  );
}
