import { useState } from 'react';
import { sameName, type Group } from '@shared/groups';
import { call } from '../host/backend';
import { MemberChoices } from '../plexes/member-choices';
import { routableMembers, useMemberList } from '../plexes/members';
import { findPlex } from '../plexes/plexes';
import { FormDialog } from '../ui/dialog';
import { TextField } from '../ui/fields';
import { showDialog } from '../ui/overlays';
import { t } from './messages';

export function editGroup(plexId: string, existing?: Group): Promise<undefined> {
  return showDialog((close) => <GroupDialog plexId={plexId} existing={existing} onClose={close} />);
}

interface Props {
  readonly plexId: string;
  readonly existing?: Group;
  readonly onClose: () => void;
}

function GroupDialog({ plexId, existing, onClose }: Props) {
  const [group, setGroup] = useState(existing ?? { plexId, name: '', members: [], comment: '' });
  const name = group.name.trim();
  const isMemberName = routableMembers(useMemberList(plexId)).some((member) => sameName(member.name, name));
  return (
    <FormDialog
      title={
        existing
          ? t('editGroupTitle', { name: existing.name })
          : t('addGroupTitle', { plex: findPlex(plexId)?.name ?? '' })
      }
      submitLabel={t('save')}
      canSubmit={!isMemberName}
      onSubmit={() => call('groups.save', { group: { ...group, name }, replacing: existing?.name })}
      onClose={onClose}
    >
      <TextField
        label={t('name')}
        help={t('groupHelp')}
        autoFocus
        value={group.name}
        error={isMemberName ? t('nameIsMember') : undefined}
        onChange={(text) => setGroup({ ...group, name: text })}
      />
      <MemberChoices plexId={plexId} chosen={group.members} onChange={(members) => setGroup({ ...group, members })} />
      <TextField label={t('comment')} value={group.comment} onChange={(comment) => setGroup({ ...group, comment })} />
    </FormDialog>
  );
}
