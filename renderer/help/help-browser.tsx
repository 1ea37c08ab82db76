import { ArrowLeft, House } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Link } from 'react-aria-components';
import { IconButton } from '../ui/button';
import { Banner, EmptyState } from '../ui/feedback';
import { TextField } from '../ui/fields';
import { t } from './messages';
import { searchTopics } from './search';
import type { HelpLocation } from './subjects';
import { TopicPage } from './topic-page';
import { allTopics, contentsTopic, findTopic } from './topics';

interface Props {
  readonly location: HelpLocation;
  readonly place: 'part' | 'dialog';
  readonly onGo: (location: HelpLocation) => void;
  /** Further buttons. */
  readonly children?: ReactNode;
}

function Hits({ text, onGo }: Pick<Props, 'onGo'> & { readonly text: string }) {
  const hits = searchTopics(allTopics(), text);
  if (hits.length === 0) return <EmptyState title={t('nothingFound', { text })}>{t('nothingFoundHint')}</EmptyState>;
  return hits.map(({ topic, term, text: excerpt }, index) => (
    <Link key={index} className="help-link help-hit" onPress={() => onGo({ topic: topic.id, term })}>
      <span>
        {term && <code>{term} · </code>}
        {topic.title}
      </span>{' '}
      <small className="muted">{excerpt}</small>
    </Link>
  ));
}

export function HelpBrowser({ location, place, onGo, children }: Props) {
  // The search belongs to the location at which it was typed, so that going anywhere ends it.
  const [search, setSearch] = useState({ text: '', at: location });
  const [earlier, setEarlier] = useState<readonly HelpLocation[]>([]);
  const page = useRef<HTMLDivElement>(null);
  const text = search.at === location ? search.text : '';
  const isSearching = text.trim() !== '';

  useEffect(() => {
    // A part that has just been opened has no size until the next frame.
    const frame = requestAnimationFrame(() => {
      const entry = location.note ? undefined : page.current?.querySelector<HTMLElement>('.help-entry[aria-current]');
      page.current?.scrollTo(0, entry ? entry.offsetTop - 60 : 0);
    });
    return () => cancelAnimationFrame(frame);
  }, [location, isSearching]);

  function go(next: HelpLocation | undefined, trail = [...earlier, location]) {
    if (!next) return;
    setEarlier(trail);
    setSearch({ text: '', at: next });
    onGo(next);
    page.current?.focus();
  }

  function openFirstHit() {
    const [first] = searchTopics(allTopics(), text);
    go(first && { topic: first.topic.id, term: first.term });
  }

  return (
    <div className="help fill">
      <div className="toolbar">
        <IconButton
          icon={ArrowLeft}
          label={t('back')}
          isDisabled={earlier.length === 0}
          onPress={() => go(earlier.at(-1), earlier.slice(0, -1))}
        />
        <IconButton icon={House} label={t('home')} onPress={() => go({})} />
        <TextField
          label={t('search')}
          labelPlace="hidden"
          className="help-search"
          type="search"
          placeholder={t('search')}
          value={text}
          onChange={(next) => setSearch({ text: next, at: location })}
          onKeyDown={(event) => (event.key === 'Enter' ? openFirstHit() : event.continuePropagation())}
        />
        {children}
      </div>
      <div ref={page} className="help-page scroll" role="article" aria-label={t('page')} tabIndex={0} data-autofocus>
        {isSearching ? (
          <Hits text={text} onGo={go} />
        ) : (
          <>
            {location.note && <Banner tone="info">{location.note}</Banner>}
            <TopicPage
              topic={findTopic(location.topic ?? '') ?? contentsTopic()}
              term={location.term}
              place={place}
              onGo={go}
            />
          </>
        )}
      </div>
    </div>
  );
}
