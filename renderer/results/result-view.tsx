import type { Result } from '@shared/results/result';
import { OutcomeLabel } from '../ui/labels';

export interface ResultViewProps {
  readonly result: Result;
}

export function ResultView({ result }: ResultViewProps) {
  return (
    <p className="row padded">
      <OutcomeLabel outcome={result.outcome} /> {result.rowCount}
    </p>
  );
}
