import type { Block, Topic } from './topic';

interface Hit {
  readonly topic: Topic;
  readonly term?: string;
  readonly text: string;
}

const MOST_HITS = 60;

function proseOf(block: Block): string {
  if ('text' in block) return block.text;
  if ('steps' in block) return block.steps.join(' ');
  if ('points' in block) return block.points.join(' ');
  return 'commands' in block ? block.commands.join(' ') : '';
}

const wordsIn = (text: string) =>
  text
    .toLowerCase()
    .split(/[\s/(),]+/)
    .filter(Boolean)
    .map((word) => word.replace(/^0+(?=[\da-f]+$)/, ''));

/** Topics and entries that hold every word: exact names first, then titles, then the rest. */
export function searchTopics(topics: readonly Topic[], text: string): readonly Hit[] {
  const wanted = wordsIn(text);
  const holdsAll = (...texts: readonly (string | undefined)[]) => {
    const words = wordsIn(texts.join(' '));
    return wanted.every((word) => words.some((each) => each.startsWith(word)));
  };
  const isExactly = (name = '') => wanted.every((word) => wordsIn(name).includes(word));
  const ranked = topics.flatMap((topic) => {
    const { title, code, summary, blocks } = topic;
    const tests = [
      isExactly(code),
      holdsAll(title, code),
      false,
      holdsAll(title, code, summary, ...blocks.map(proseOf)),
    ];
    const entries = blocks
      .flatMap((block) => ('entries' in block ? block.entries : []))
      .map(({ term, label, text: meaning }) => ({
        hit: { topic, term, text: meaning },
        rank: [false, false, isExactly(term), false, holdsAll(term, label), holdsAll(term, label, meaning)].indexOf(
          true,
        ),
      }));
    return [{ hit: { topic, text: summary }, rank: tests.indexOf(true) }, ...entries];
  });
  const hits = ranked
    .filter(({ rank }) => rank >= 0 && wanted.length > 0)
    .sort((a, b) => a.rank - b.rank)
    .map(({ hit }): Hit => hit);
  // Descriptors repeat the keywords of their resource, word for word.
  return hits
    .filter(
      (hit, index) =>
        !hits
          .slice(0, Math.min(index, 4 * MOST_HITS))
          .some((other) => other.term === hit.term && other.text === hit.text && hit.term),
    )
    .slice(0, MOST_HITS);
}
