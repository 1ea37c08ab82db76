import { History } from 'lucide-react';
import * as Aria from 'react-aria-components';
import { PopoverButton } from '../ui/menu';
import { SearchMenu } from '../ui/search-menu';
import { t } from './messages';
import { sentCommands } from './sent-commands';
import { useState } from 'react';

const MOST_SHOWN = 100;

interface Props {
  readonly onChoose: (command: string) => void;
}

export function EarlierCommands({ onChoose }: Props) {
  return (
    <PopoverButton title={t('earlier')} aria-label={t('earlier')} hint={t('earlier')} icon={History} label="">
      {(close) => (
        <CommandList
          onChoose={(command) => {
            close();
            onChoose(command);
          }}
        />
      )}
    </PopoverButton>
  );
}

function CommandList({ onChoose }: Props) {
  const [text, setText] = useState('');
  const matching = sentCommands.use().filter((command) => command.toUpperCase().includes(text.toUpperCase()));
  return (
    <div className="earlier-commands fill">
      <SearchMenu
        label={t('earlier')}
        searchLabel={t('searchEarlier')}
        emptyText={t('noEarlier')}
        text={text}
        onSearch={setText}
        items={matching.slice(0, MOST_SHOWN).map((id) => ({ id }))}
      >
        {({ id }) => (
          <Aria.MenuItem className="menu-item" textValue={id} onAction={() => onChoose(id)}>
            <code className="ellipsis">{id}</code>
          </Aria.MenuItem>
        )}
      </SearchMenu>
    </div>
  );
}
