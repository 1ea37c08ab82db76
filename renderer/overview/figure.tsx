import { useId, type ReactNode } from 'react';
import type { Result } from '@shared/results/result';
import { attendanceFor } from '@shared/results/study';
import type { View } from '@shared/results/view';
import { isAnswer } from '@shared/watch/answers';
import { showResult } from '../editor/editor';
import { Button } from '../ui/button';
import { Spinner } from '../ui/feedback';
import { failureText } from '../watch/failure-text';
import { t } from './messages';
import type { Answer } from './use-overview';

export function Card({
  title,
  wide,
  children,
}: {
  readonly title: string;
  readonly wide?: true;
  readonly children: ReactNode;
}) {
  const id = useId();
  return (
    <section className={wide ? 'overview-card wide' : 'overview-card'} aria-labelledby={id}>
      <h3 id={id}>{title}</h3>
      {children}
    </section>
  );
}

interface LineProps {
  readonly label: ReactNode;
  readonly result?: Result;
  readonly view?: View | string;
  readonly note?: string;
  readonly children?: ReactNode;
}

/** One figure, which opens the rows behind it. */
export function Line({ label, result, view, note, children }: LineProps) {
  return (
    <div>
      <Button
        variant="quiet"
        className="figure"
        hint={result?.command}
        isDisabled={!result}
        onPress={() => result && showResult(result, { initialView: view })}
      >
        <span className="row grow">{label}</span> {children}
      </Button>
      {note && <p className="figure-note">{note}</p>}
    </div>
  );
}

export function silenceNote(result: Result): string | undefined {
  const { unanswered } = attendanceFor(result);
  return unanswered.length > 0 ? t('noAnswerFrom', { members: unanswered.join(', ') }) : undefined;
}

interface AnsweredProps {
  readonly label: string;
  readonly answer: Answer | undefined;
  readonly children: (result: Result) => ReactNode;
}

/** Draws figures only from a real answer. A refused or failed query is "unknown", never zero. */
export function Answered({ label, answer, children }: AnsweredProps) {
  if (answer === undefined) {
    return (
      <p className="figure row muted">
        <span className="grow">{label}</span> <Spinner /> {t('asking')}
      </p>
    );
  }
  const result = typeof answer === 'string' ? undefined : answer;
  if (result && isAnswer(result) && result.outcome !== 'failed') return children(result);
  return (
    <Line label={label} result={result} note={typeof answer === 'string' ? answer : failureText(answer)}>
      <span className="muted">{t('unknown')}</span>
    </Line>
  );
}

interface CountProps extends Omit<AnsweredProps, 'children'> {
  readonly count: (result: Result) => number;
  readonly view?: View | string;
  /** The colour of a count above zero. */
  readonly tone?: 'danger' | 'warning';
  readonly aside?: (result: Result) => ReactNode;
}

export function Count({ label, answer, count, view, tone, aside }: CountProps) {
  return (
    <Answered label={label} answer={answer}>
      {(result) => (
        <Line label={label} result={result} view={view} note={silenceNote(result)}>
          {aside?.(result)}{' '}
          <strong className={tone && count(result) > 0 ? `figure-value tone-${tone}` : 'figure-value'}>
            {t(silenceNote(result) ? 'atLeast' : 'count', { count: count(result) })}
          </strong>
        </Line>
      )}
    </Answered>
  );
}
