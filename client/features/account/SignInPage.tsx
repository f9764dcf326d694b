import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { useLocation } from 'react-router';
import { CODE_PATH, FORGOT_PATH, LOGIN_PATH, SETUP_PATH, SSO_PATH } from '../../domain/paths';
import { useAppSelector } from '../../store/hooks';
import { Button, ButtonLink } from '../../ui/Button';
import { Fields, InputField } from '../../ui/Fields';
import { Icon } from '../../ui/Icon';
import { Link } from '../../ui/Link';
import { PageTitle } from '../navigation/PageTitle';
import styles from './Account.module.css';
import { AccountForm, CodeField, FirstAccountFields, NewPassword, TypedField } from './AccountForm';
import { FeedbackNote } from './FeedbackNote';

/** Renders each page that someone who is not signed in can reach. */
export function SignInPage(): ReactNode {
  const { t } = useLingui();
  const path = useLocation().pathname.toLowerCase();
  const email = useAppSelector(({ account }) => account.signInOptions?.linkEmail ?? null);
  if (path.startsWith(CODE_PATH)) return <EnterCode />;
  if (path.startsWith(FORGOT_PATH)) return <Forgot />;
  if (path.startsWith(LOGIN_PATH)) return <SignIn />;
  if (email === null) {
    return (
      <Frame
        heading={t`This link does not work`}
        text={t`It has been used, or has expired. Ask whoever runs this Lockstep for a new one.`}
      >
        <ButtonLink href={LOGIN_PATH}>{t`Sign in`}</ButtonLink>
      </Frame>
    );
  }

  const isSetup = path.startsWith(SETUP_PATH);
  return (
    <Frame
      heading={isSetup ? t`Create the first account` : t`Choose a password`}
      text={
        isSetup ? t`It will be the administrator, and own all existing projects.` : t`For ${email}.`
      }
    >
      <AccountForm>
        <Fields>{isSetup ? <FirstAccountFields /> : <NewPassword />}</Fields>
        <Button primary>{isSetup ? t`Create account` : t`Save and sign in`}</Button>
      </AccountForm>
    </Frame>
  );
}

function SignIn(): ReactNode {
  const { t } = useLingui();
  const { search } = useLocation();
  const { hasSso, hasMail } = useAppSelector(({ account }) => account.signInOptions) ?? {};
  return (
    <Frame heading={t`Sign in to Lockstep`} title={t`Sign in`}>
      <AccountForm>
        <Fields>
          <TypedField label={t`Email`} name="email" autoComplete="username" autoFocus />
          <InputField
            label={t`Password`}
            type="password"
            name="password"
            autoComplete="current-password"
            required
          />
        </Fields>
        <Button primary>{t`Sign in`}</Button>
      </AccountForm>
      {hasSso && <ButtonLink href={SSO_PATH + search}>{t`Use single sign-on`}</ButtonLink>}
      {hasMail ? (
        <p>
          <Link href={FORGOT_PATH} target="_self">
            {t`Forgot your password?`}
          </Link>{' '}
          {t`An administrator can give you an account.`}
        </p>
      ) : (
        <p>{t`An administrator can give you an account, or a link to choose a new password.`}</p>
      )}
    </Frame>
  );
}

function EnterCode(): ReactNode {
  const { t } = useLingui();
  return (
    <Frame
      heading={t`Enter your code`}
      text={t`Take it from your authenticator app, or use a recovery code.`}
    >
      <AccountForm>
        <Fields>
          <CodeField autoFocus />
        </Fields>
        <Button primary>{t`Sign in`}</Button>
      </AccountForm>
      <ButtonLink href={LOGIN_PATH} target="_self">
        {t`Back to signing in`}
      </ButtonLink>
    </Frame>
  );
}

function Forgot(): ReactNode {
  const { t } = useLingui();
  return (
    <Frame
      heading={t`Choose a new password`}
      text={t`You get a link by mail, which works for an hour.`}
    >
      <AccountForm>
        <Fields>
          <TypedField label={t`Email`} name="email" autoComplete="username" autoFocus />
        </Fields>
        <Button primary>{t`Send the link`}</Button>
      </AccountForm>
      <ButtonLink href={LOGIN_PATH} target="_self">
        {t`Back to signing in`}
      </ButtonLink>
    </Frame>
  );
}

function Frame({
  heading,
  title = heading,
  text,
  children,
}: {
  heading: string;
  title?: string;
  text?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <main className={styles.signIn}>
      <PageTitle>{title}</PageTitle>
      <Icon name="listChecks" />
      <h1>{heading}</h1>
      {text && <p>{text}</p>}
      <FeedbackNote />
      {children}
    </main>
  );
}
