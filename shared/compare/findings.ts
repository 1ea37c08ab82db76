import { entriesWith, keyAt, valueOf, type Comparison, type Verdict } from './compare';

interface Change {
  readonly key: readonly string[];
  readonly column: string;
  readonly left: string;
  readonly right: string;
}

export interface Findings {
  readonly added: readonly string[][];
  readonly removed: readonly string[][];
  readonly unknown: readonly string[][];
  readonly changed: readonly Change[];
}

/** Between the first two sides. */
export function changesAt(comparison: Comparison, entry: number): Change[] {
  return comparison.columns
    .filter(({ id }) => comparison.changed.get(id)?.[entry])
    .map((column) => {
      const [left = '', right = ''] = [0, 1].map((side) => valueOf(comparison, column, side, entry));
      return { key: keyAt(comparison, entry), column: column.id, left, right };
    });
}

/** A comparison of two sides as `plexdesk compare --format json` prints it. */
export function findingsOf(comparison: Comparison): Findings {
  const entries = (verdict: Verdict) => Array.from(entriesWith(comparison, [verdict]));
  const keys = (verdict: Verdict) => entries(verdict).map((entry) => keyAt(comparison, entry));
  const changed = entries('changed').flatMap((entry) => changesAt(comparison, entry));
  return { added: keys('added'), removed: keys('removed'), unknown: keys('unknown'), changed };
}
