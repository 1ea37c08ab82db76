import type { ReactNode } from 'react';
import type { Explanation } from '@shared/om/codes';
import { severityOf } from '@shared/om/return-code';
import { completionFindings, examplesText, neededAuthority, returnFindings } from '@shared/results/findings';
import type { Result } from '@shared/results/result';
import { attendanceFor } from '@shared/results/study';
import { Button } from '../ui/button';
import { Banner } from '../ui/feedback';
import { HelpLink } from './help-link';
import { t } from './messages';
import { MessageLines } from './messages-tab';

/** The distinct codes that tell of trouble; 1 where the trouble is only the whole command's. */
export function errorCount(result: Result): number {
  const ofMembers = returnFindings(result).filter(
    ({ members, rc }) => members.length > 0 && severityOf(rc) !== 'success',
  );
  const isClean =
    result.outcome === 'ok' || (result.outcome === 'warning' && severityOf(result.reply.rc) === 'success');
  return Math.max(ofMembers.length + completionFindings(result).length, isClean ? 0 : 1);
}

interface Props {
  readonly result: Result;
  readonly onShowRows: (cc: string) => void;
}

export function ErrorsTab({ result, onShowRows }: Props) {
  const { outcome, problem, reply } = result;
  const { unanswered } = attendanceFor(result);
  const returns = returnFindings(result);
  const completions = completionFindings(result);
  const isRefusedText = (outcome === 'failed' || outcome === 'partial') && result.lineCount > 0;
  return (
    <div className="scroll padded stack errors-tab" tabIndex={0} role="group" aria-label={t('errors')}>
      {outcome === 'ok' && errorCount(result) === 0 && <Banner tone="ok">{t('noErrors')}</Banner>}
      {problem && <Banner tone="danger">{problem.text}</Banner>}
      {!problem && outcome === 'incomplete' && <Banner tone="danger">{t('cutShort')}</Banner>}
      {!problem && outcome === 'unknown' && <Banner tone="danger">{t('noReply')}</Banner>}
      {reply.refusal && <Refusal result={result} />}
      {unanswered.length > 0 && <Banner tone="warning">{t('noAnswerFrom', { members: unanswered.join(', ') })}</Banner>}
      {isRefusedText && <MessageLines messages={reply.messages} />}
      {completions.length > 0 && (
        <Findings caption={t('completionCodes')} headings={[t('completionCode'), t('rows'), t('explanation')]}>
          {completions.map((finding) => (
            <tr key={finding.cc}>
              <th scope="row" className="mono">
                <HelpLink subject={{ kind: 'completion-code', code: finding.cc, resource: reply.keyword }}>
                  {finding.cc}
                </HelpLink>
              </th>
              <td>
                {finding.rowCount.toLocaleString('en-US')}{' '}
                <Button variant="link" onPress={() => onShowRows(finding.cc)}>
                  {t('showRows')}
                </Button>
              </td>
              <Meaning text={finding.text} explanation={finding.explanation}>
                <p className="mono muted">{examplesText(finding)}</p>
              </Meaning>
            </tr>
          ))}
        </Findings>
      )}
      {returns.length > 0 && (
        <Findings caption={t('returnCodes')} headings={[t('from'), t('returnCode'), t('reasonCode'), t('explanation')]}>
          {returns.map((finding, at) => (
            <tr key={at}>
              <th scope="row">{finding.members.join(', ') || t('imsplex')}</th>
              {[finding.rc, finding.rsn].map((code, part) => (
                <td key={part} className="mono">
                  {code && (
                    <HelpLink subject={{ kind: 'return-code', rc: finding.rc, rsn: finding.rsn }}>{code}</HelpLink>
                  )}
                </td>
              ))}
              <Meaning text={finding.text} explanation={finding} />
            </tr>
          ))}
        </Findings>
      )}
    </div>
  );
}

function Findings(props: {
  readonly caption: string;
  readonly headings: readonly string[];
  readonly children: ReactNode;
}) {
  return (
    <table className="plain-table findings">
      <caption>{props.caption}</caption>
      <thead>
        <tr>
          {props.headings.map((heading) => (
            <th key={heading}>{heading}</th>
          ))}
        </tr>
      </thead>
      <tbody>{props.children}</tbody>
    </table>
  );
}

interface MeaningProps {
  readonly text: string;
  readonly explanation: (Explanation & { readonly known?: boolean }) | undefined;
  readonly children?: ReactNode;
}

/** What IMS said, then what Plexdesk knows. */
function Meaning({ text, explanation, children }: MeaningProps) {
  const isUnconfirmed = explanation?.confirmed === false && explanation.known !== false;
  return (
    <td>
      {text && <p className="mono">{text}</p>}
      <p>
        {explanation?.meaning ?? t('unknownCode')}{' '}
        {isUnconfirmed && <span className="muted small">{t('unconfirmed')}</span>}
      </p>
      {children}
    </td>
  );
}

function Refusal({ result }: Pick<Props, 'result'>) {
  const { refusal, userId } = result.reply;
  const authority = neededAuthority(result);
  const codes = (['safRc', 'racfRc', 'racfRsn', 'exitRc', 'exitData'] as const).filter((name) => refusal?.[name]);
  return (
    <Banner tone="danger">
      <strong>{t('refused')}</strong>
      {authority && <p>{t('needs', { ...authority, user: userId || t('theUser') })}</p>}
      <p className="small">{codes.map((name) => `${t(name)} ${refusal?.[name] ?? ''}`).join(' · ')}</p>
    </Banner>
  );
}
