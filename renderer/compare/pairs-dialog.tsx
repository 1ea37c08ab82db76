import { useState } from 'react';
import type { Pairs } from '@shared/compare/options';
import { membersIn, type Survey } from '@shared/compare/sources';
import { Button } from '../ui/button';
import { FormDialog } from '../ui/dialog';
import { Select } from '../ui/fields';
import { showDialog } from '../ui/overlays';
import { t } from './messages';

interface Props {
  readonly survey: Survey;
  readonly onApply: (pairs: Pairs[]) => void;
  readonly onClose: () => void;
}

export function editPairs(survey: Survey, onApply: Props['onApply']) {
  return showDialog((close) => <PairsDialog survey={survey} onApply={onApply} onClose={close} />);
}

function PairsDialog({ survey: { sources, pairs: inForce, suggested }, onApply, onClose }: Props) {
  const members = sources.map(membersIn);
  const [firsts = []] = members;
  /** With namesakes spelled out, so that each can be changed. */
  const spelledOut = (given: readonly Pairs[]) =>
    members.map((own, side): Pairs => {
      const pairs = given[side] ?? [];
      const isFree = (name: string) => !pairs.some((pair) => pair.includes(name));
      return [
        ...pairs,
        ...firsts.filter((name) => own.includes(name) && isFree(name)).map((name): [string, string] => [name, name]),
      ];
    });
  const [pairs, setPairs] = useState(spelledOut(inForce));

  function pair(side: number, first: string, partner: string) {
    const kept = (pairs[side] ?? []).filter(([left, right]) => left !== first && right !== partner);
    const next = pairs.map((each, at): Pairs => (at !== side ? each : partner ? [...kept, [first, partner]] : kept));
    setPairs(spelledOut(next));
  }

  return (
    <FormDialog
      title={t('pairsTitle')}
      size="medium"
      submitLabel={t('apply')}
      onSubmit={() => onApply(pairs.map((each) => each.filter(([left, right]) => left !== right).sort()))}
      onClose={onClose}
      footer={<Button onPress={() => setPairs(spelledOut(suggested))}>{t('suggest')}</Button>}
    >
      <p className="muted">{t('pairsHelp')}</p>
      <div className="compare-scroll">
        <table className="plain-table">
          <thead>
            <tr>
              {sources.map(({ label }) => (
                <th key={label}>{label}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {firsts.map((first) => (
              <tr key={first}>
                <td className="mono">{first}</td>
                {sources.slice(1).map(({ label }, at) => (
                  <td key={label}>
                    <Select
                      label={t('partnerOf', { member: first, label })}
                      labelPlace="hidden"
                      value={pairs[at + 1]?.find(([left]) => left === first)?.[1] ?? ''}
                      options={['', ...(members[at + 1] ?? [])].map((value) => ({
                        value,
                        label: value || t('noPartner'),
                      }))}
                      onChange={(partner) => pair(at + 1, first, partner)}
                    />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </FormDialog>
  );
}
