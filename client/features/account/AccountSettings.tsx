import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { useAppSelector } from '../../store/hooks';
import { selectProfile } from '../../store/selectors';
import { Button } from '../../ui/Button';
import { Part } from '../../ui/Entries';
import { FieldRow, Fields } from '../../ui/Fields';
import {
  AccountForm,
  CurrentPassword,
  FirstAccountFields,
  NewPassword,
  TypedField,
} from './AccountForm';
import { Credentials } from './Credentials';
import { OwnerlessProjects } from './OwnerlessProjects';
import { SecondFactorPart } from './SecondFactorPart';
import { Users } from './Users';

export function AccountSettings(): ReactNode {
  const { t } = useLingui();
  const { name, email } = useAppSelector(selectProfile);
  const details = useAppSelector(({ account }) => account.details);
  if (email === null) return <FirstAccount />;
  if (!details)
    return (
      <Part heading={t`Account`} text={t`Your account can be changed when you are back online.`} />
    );

  return (
    <>
      <Part heading={t`Account`}>
        <AccountForm action="editDetails">
          <Fields>
            <TypedField label={t`Name`} name="name" defaultValue={name} />
            <TypedField label={t`Email`} name="email" defaultValue={email} />
            {details.hasPassword && <CurrentPassword placeholder={t`Only to change the email`} />}
            <FieldRow>
              <Button>{t`Save details`}</Button>
            </FieldRow>
          </Fields>
        </AccountForm>
      </Part>
      <Part heading={t`Password`}>
        <AccountForm action="changePassword">
          <Fields>
            {details.hasPassword && <CurrentPassword required />}
            <NewPassword label={t`New password`} />
            <FieldRow>
              <Button>{t`Change password`}</Button>
            </FieldRow>
          </Fields>
        </AccountForm>
      </Part>
      {details.hasPassword && <SecondFactorPart factor={details.secondFactor} />}
      {details.isSignOnLinked !== null && (
        <SignOn isLinked={details.isSignOnLinked} hasPassword={details.hasPassword} />
      )}
      <Credentials credentials={details.credentials} leftWebhooks={details.leftWebhooks} />
      <OwnerlessProjects ownerless={details.ownerless} />
      {details.users && <Users users={details.users} />}
    </>
  );
}

function SignOn({ isLinked, hasPassword }: { isLinked: boolean; hasPassword: boolean }): ReactNode {
  const { t } = useLingui();
  const text = isLinked
    ? t`This account is linked to your sign-in at the provider.`
    : t`Link this account, and you can sign in through the provider, whatever address you have there.`;
  return (
    <Part id="signOn" heading={t`Single sign-on`} text={text}>
      {hasPassword && (
        <AccountForm action={isLinked ? 'unlinkSignOn' : 'linkSignOn'}>
          <Fields>
            <CurrentPassword required />
            <FieldRow>
              <Button>{isLinked ? t`Unlink` : t`Link single sign-on`}</Button>
            </FieldRow>
          </Fields>
        </AccountForm>
      )}
    </Part>
  );
}

function FirstAccount(): ReactNode {
  const { t } = useLingui();
  return (
    <Part
      heading={t`Account`}
      text={t`To work with others, or from other machines, create an account. It will be the administrator and own all your projects, and from then on everyone must sign in.`}
    >
      <AccountForm action="createFirst">
        <Fields>
          <FirstAccountFields />
          <FieldRow>
            <Button primary>{t`Create account`}</Button>
          </FieldRow>
        </Fields>
      </AccountForm>
    </Part>
  );
}
