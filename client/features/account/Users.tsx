import { plural } from '@lingui/core/macro';
import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import type { Administration } from '../../domain/people/account';
import { useAppSelector } from '../../store/hooks';
import { Button } from '../../ui/Button';
import { Confirm } from '../../ui/Confirm';
import { Entry, Part } from '../../ui/Entries';
import { FieldRow, Fields, SelectField } from '../../ui/Fields';
import { AccountForm, TypedField } from './AccountForm';
import { FeedbackNote } from './FeedbackNote';

type User = NonNullable<Administration['users']>[number];

export function Users({ users }: { users: User[] }): ReactNode {
  const { t } = useLingui();
  return (
    <Part
      id="users"
      heading={t`Users`}
      text={t`Each new user gets a link from you, by which they choose a password.`}
    >
      <ul>
        {users.map((user) => (
          <UserEntry key={user.uid} {...user} />
        ))}
      </ul>
      <FeedbackNote at="users" />
      <AccountForm action="addUser" anchor="users">
        <Fields>
          <TypedField label={t`Their email`} name="email" autoComplete="off" />
          <TypedField
            label={t`Shown as`}
            name="name"
            placeholder={t`Their name`}
            required={false}
            autoComplete="off"
          />
          <SelectField
            label={t`They are`}
            name="role"
            choices={[
              ['user', t`A user`],
              ['admin', t`An administrator`],
            ]}
          />
          <FieldRow>
            <Button>{t`Add user`}</Button>
          </FieldRow>
        </Fields>
      </AccountForm>
    </Part>
  );
}

function UserEntry({ uid, name, email, isAdmin, isDisabled, soleOwnerOf }: User): ReactNode {
  const { t } = useLingui();
  const isSelf = useAppSelector(({ session }) => session.uid === uid);
  const detail = [email, isAdmin && t`Administrator`, isDisabled && t`Disabled`]
    .filter(Boolean)
    .join(' · ');
  const question =
    soleOwnerOf > 0
      ? t`This signs them out, and revokes their API tokens for good. They are the only owner of ${plural(soleOwnerOf, { one: '# shared project', other: '# shared projects' })}, for which you can then choose a new one.`
      : t`This signs them out, and revokes their API tokens for good.`;
  if (isSelf) return <Entry name={t`${name} (you)`} detail={detail} />;
  return (
    <Entry name={name} detail={detail}>
      <AccountForm action={isDisabled ? 'enableUser' : 'resetUser'} values={{ uid }}>
        <Button>{isDisabled ? t`Enable` : t`Password link`}</Button>
      </AccountForm>
      {!isDisabled && (
        <AccountForm action="disableUser" values={{ uid }}>
          <Confirm opener={t`Disable`} question={question} action={t`Disable the account`} />
        </AccountForm>
      )}
    </Entry>
  );
}
