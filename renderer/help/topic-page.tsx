import { SquareTerminal } from 'lucide-react';
import { Link } from 'react-aria-components';
import { ColouredCommand } from '../assist/coloured-command';
import { openEditor } from '../editor/editor';
import { Button, IconButton } from '../ui/button';
import { runAction } from '../workbench/actions';
import { currentContext } from '../workbench/context';
import { t } from './messages';
import type { HelpLocation } from './subjects';
import type { Block, Entry, Topic } from './topic';
import { findTopic } from './topics';

interface Surroundings {
  readonly term?: string;
  /** Over another dialog nothing else can be opened, so the buttons that would are left out. */
  readonly place: 'part' | 'dialog';
  readonly onGo: (location: HelpLocation) => void;
}

function Entries({ entries, term }: { readonly entries: readonly Entry[]; readonly term?: string }) {
  return (
    <dl>
      {entries.map((entry, index) => (
        <div key={index} className="help-entry" aria-current={entry.term === term || undefined}>
          <dt>
            <code>{entry.term}</code> {entry.label && <span className="muted">{entry.label}</span>}
          </dt>
          <dd>
            {entry.text}{' '}
            {entry.unconfirmed && (
              <em className="muted small" title={t('unconfirmedHint')}>
                ({t('unconfirmed')})
              </em>
            )}
          </dd>
        </div>
      ))}
    </dl>
  );
}

function contentOf(block: Block, { term, place, onGo }: Surroundings) {
  const items = (lines: readonly string[]) => lines.map((line, index) => <li key={index}>{line}</li>);
  if ('text' in block) return <p>{block.text}</p>;
  if ('steps' in block) return <ol>{items(block.steps)}</ol>;
  if ('points' in block) return block.points.length > 0 && <ul>{items(block.points)}</ul>;
  if ('entries' in block) return block.entries.length > 0 && <Entries entries={block.entries} term={term} />;
  if ('action' in block)
    return place === 'part' && <Button onPress={() => runAction(block.action)}>{block.label}</Button>;
  if ('commands' in block) {
    return block.commands.map((command) => (
      <div key={command} className="help-command">
        <ColouredCommand text={command} />
        {place === 'part' && (
          <IconButton
            icon={SquareTerminal}
            label={t('toEditor')}
            onPress={() => openEditor(currentContext().target, command)}
          />
        )}
      </div>
    ));
  }
  const linked = block.links.flatMap((id) => findTopic(id) ?? []);
  return (
    linked.length > 0 && (
      <div className="help-links">
        {linked.map(({ id, title, code }) => (
          <Link key={id} className="help-link" onPress={() => onGo({ topic: id })}>
            <span>{title}</span> {code && <code className="muted">{code}</code>}
          </Link>
        ))}
      </div>
    )
  );
}

export function TopicPage({ topic, ...surroundings }: Surroundings & { readonly topic: Topic }) {
  return (
    <>
      <h2>{topic.title}</h2>
      {topic.summary && <p>{topic.summary}</p>}
      {topic.blocks.map((block, index) => {
        const content = contentOf(block, surroundings);
        return (
          content && (
            <section key={index}>
              {block.heading && <h3>{block.heading}</h3>}
              {content}
            </section>
          )
        );
      })}
    </>
  );
}
