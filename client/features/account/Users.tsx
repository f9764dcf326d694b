import type { ReactNode } from 'react';
import type { UserSummary } from '../../domain/account';
import { useAppSelector } from '../../store/hooks';
import { Button } from '../../ui/Button';
import { Confirm } from '../../ui/Confirm';
import { Entry, Part } from '../../ui/Entries';
import { FieldRow, Fields, SelectField } from '../../ui/Fields';
import { AccountForm, TypedField } from './AccountForm';

export function Users({ users }: { users: UserSummary[] }): ReactNode {
  return (
    <Part
      heading="Users"
      text="Each new user gets a link from you, by which they choose a password."
    >
      <ul>
        {users.map((user) => (
          <UserEntry key={user.uid} {...user} />
        ))}
      </ul>
      <AccountForm action="addUser">
        <Fields>
          <TypedField action="addUser" label="Their email" name="email" autoComplete="off" />
          <SelectField
            label="They are"
            name="role"
            choices={[
              ['user', 'A user'],
              ['admin', 'An administrator'],
            ]}
          />
          <FieldRow>
            <Button>Add user</Button>
          </FieldRow>
        </Fields>
      </AccountForm>
    </Part>
  );
}

function UserEntry({ uid, name, email, isAdmin, isDisabled }: UserSummary): ReactNode {
  const isSelf = useAppSelector(({ session }) => session.uid === uid);
  const detail = [email, isAdmin && 'Administrator', isDisabled && 'Disabled']
    .filter(Boolean)
    .join(' · ');
  const target = <input type="hidden" name="uid" value={uid} />;
  if (isSelf) return <Entry name={`${name} (you)`} detail={detail} />;
  return (
    <Entry name={name} detail={detail}>
      <AccountForm action={isDisabled ? 'enableUser' : 'resetUser'}>
        {target}
        <Button>{isDisabled ? 'Enable' : 'Password link'}</Button>
      </AccountForm>
      {!isDisabled && (
        <AccountForm action="disableUser">
          {target}
          <Confirm
            opener="Disable"
            question="This signs them out, and revokes their API tokens for good."
            action="Disable the account"
          />
        </AccountForm>
      )}
    </Entry>
  );
}
