import { Fragment } from 'react';
import { tokensOf } from '@shared/commands/tokens';

/** A command to read, in the colours of the editor. */
export function ColouredCommand({ text }: { readonly text: string }) {
  const tokens = tokensOf(text).filter(({ kind }) => kind !== 'value');
  return (
    <code className="coloured-command">
      {tokens.map(({ kind, from, to }, index) => (
        <Fragment key={from}>
          {text.slice(tokens[index - 1]?.to ?? 0, from)}
          <span className={`syntax-${kind}`}>{text.slice(from, to)}</span>
        </Fragment>
      ))}
      {text.slice(tokens.at(-1)?.to ?? 0)}
    </code>
  );
}
