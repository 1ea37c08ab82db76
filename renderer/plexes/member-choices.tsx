import { useState } from 'react';
import { memberName } from '@shared/route';
import { Checkbox, TextField } from '../ui/fields';
import { describeMember, routableMembers, useMemberList, whyNoMembers } from './members';
import { t } from './messages';

interface Props {
  readonly plexId: string;
  readonly chosen: readonly string[];
  readonly onChange: (members: string[]) => void;
}

/** A box for each member. Names can be typed too, since a member may be down or QRY IMSPLEX refused. */
export function MemberChoices({ plexId, chosen, onChange }: Props) {
  const list = useMemberList(plexId);
  const known = routableMembers(list);
  const names = [...new Set([...known.map(({ name }) => name), ...chosen])];
  const [typed, setTyped] = useState('');
  const error = typed === '' ? undefined : memberName.safeParse(typed).error?.issues[0]?.message;

  return (
    <div className="field" role="group" aria-label={t('members')}>
      <span className="field-label">{t('members')}</span>
      {whyNoMembers(list) && <span className="field-help">{whyNoMembers(list)}</span>}
      {names.map((name) => {
        const member = known.find((candidate) => candidate.name === name);
        return (
          <div key={name} className="row">
            <Checkbox
              isSelected={chosen.includes(name)}
              onChange={(isOn) => onChange(names.filter((other) => (other === name ? isOn : chosen.includes(other))))}
            >
              <span className="mono">{name}</span>
            </Checkbox>
            <span className="grow" />
            <span className="muted small">{member && describeMember(member)}</span>
          </div>
        );
      })}
      <TextField
        label={t('addMember')}
        placeholder={t('addMemberHint')}
        mono
        value={typed}
        error={error}
        onChange={(text) => setTyped(text.trim().toUpperCase())}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || typed === '') {
            event.continuePropagation();
            return;
          }
          event.preventDefault();
          if (error) return;
          onChange([...new Set([...chosen, typed])]);
          setTyped('');
        }}
      />
    </div>
  );
}
