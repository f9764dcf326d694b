import type { ReactNode } from 'react';
import type { Administration } from '../../domain/people/account';
import { countOf } from '../../domain/values/text';
import { useAppSelector } from '../../store/hooks';
import { Button } from '../../ui/Button';
import { Confirm } from '../../ui/Confirm';
import { Entry, Part } from '../../ui/Entries';
import { FieldRow, Fields, SelectField } from '../../ui/Fields';
import { AccountForm, TypedField } from './AccountForm';
import { FeedbackNote } from './FeedbackNote';

type User = NonNullable<Administration['users']>[number];

export function Users({ users }: { users: User[] }): ReactNode {
  return (
    <Part
      id="users"
      heading="Users"
      text="Each new user gets a link from you, by which they choose a password."
    >
      <ul>
        {users.map((user) => (
          <UserEntry key={user.uid} {...user} />
        ))}
      </ul>
      <FeedbackNote at="users" />
      <AccountForm action="addUser" anchor="users">
        <Fields>
          <TypedField label="Their email" name="email" autoComplete="off" />
          <TypedField
            label="Shown as"
            name="name"
            placeholder="Their name"
            required={false}
            autoComplete="off"
          />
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

function UserEntry({ uid, name, email, isAdmin, isDisabled, soleOwnerOf }: User): ReactNode {
  const isSelf = useAppSelector(({ session }) => session.uid === uid);
  const detail = [email, isAdmin && 'Administrator', isDisabled && 'Disabled']
    .filter(Boolean)
    .join(' · ');
  const warning = ` They are the only owner of ${countOf(soleOwnerOf, 'shared project')}, for which you can then choose a new one.`;
  if (isSelf) return <Entry name={`${name} (you)`} detail={detail} />;
  return (
    <Entry name={name} detail={detail}>
      <AccountForm action={isDisabled ? 'enableUser' : 'resetUser'} values={{ uid }}>
        <Button>{isDisabled ? 'Enable' : 'Password link'}</Button>
      </AccountForm>
      {!isDisabled && (
        <AccountForm action="disableUser" values={{ uid }}>
          <Confirm
            opener="Disable"
            question={`This signs them out, and revokes their API tokens for good.${soleOwnerOf > 0 ? warning : ''}`}
            action="Disable the account"
          />
        </AccountForm>
      )}
    </Entry>
  );
}
