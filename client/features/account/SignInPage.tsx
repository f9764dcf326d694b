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
  const path = useLocation().pathname.toLowerCase();
  const email = useAppSelector(({ account }) => account.signInOptions?.linkEmail ?? null);
  if (path.startsWith(CODE_PATH)) return <EnterCode />;
  if (path.startsWith(FORGOT_PATH)) return <Forgot />;
  if (path.startsWith(LOGIN_PATH)) return <SignIn />;
  if (email === null) {
    return (
      <Frame
        heading="This link does not work"
        text="It has been used, or has expired. Ask whoever runs this Lockstep for a new one."
      >
        <ButtonLink href={LOGIN_PATH}>Sign in</ButtonLink>
      </Frame>
    );
  }

  const isSetup = path.startsWith(SETUP_PATH);
  return (
    <Frame
      heading={isSetup ? 'Create the first account' : 'Choose a password'}
      text={
        isSetup ? 'It will be the administrator, and own all existing projects.' : `For ${email}.`
      }
    >
      <AccountForm>
        <Fields>{isSetup ? <FirstAccountFields /> : <NewPassword />}</Fields>
        <Button primary>{isSetup ? 'Create account' : 'Save and sign in'}</Button>
      </AccountForm>
    </Frame>
  );
}

function SignIn(): ReactNode {
  const { search } = useLocation();
  const { hasSso, hasMail } = useAppSelector(({ account }) => account.signInOptions) ?? {};
  return (
    <Frame heading="Sign in to Lockstep">
      <AccountForm>
        <Fields>
          <TypedField label="Email" name="email" autoComplete="username" autoFocus />
          <InputField
            label="Password"
            type="password"
            name="password"
            autoComplete="current-password"
            required
          />
        </Fields>
        <Button primary>Sign in</Button>
      </AccountForm>
      {hasSso && <ButtonLink href={SSO_PATH + search}>Use single sign-on</ButtonLink>}
      {hasMail ? (
        <p>
          <Link href={FORGOT_PATH} target="_self">
            Forgot your password?
          </Link>{' '}
          An administrator can give you an account.
        </p>
      ) : (
        <p>An administrator can give you an account, or a link to choose a new password.</p>
      )}
    </Frame>
  );
}

function EnterCode(): ReactNode {
  return (
    <Frame
      heading="Enter your code"
      text="Take it from your authenticator app, or use a recovery code."
    >
      <AccountForm>
        <Fields>
          <CodeField autoFocus />
        </Fields>
        <Button primary>Sign in</Button>
      </AccountForm>
      <ButtonLink href={LOGIN_PATH} target="_self">
        Back to signing in
      </ButtonLink>
    </Frame>
  );
}

function Forgot(): ReactNode {
  return (
    <Frame heading="Choose a new password" text="You get a link by mail, which works for an hour.">
      <AccountForm>
        <Fields>
          <TypedField label="Email" name="email" autoComplete="username" autoFocus />
        </Fields>
        <Button primary>Send the link</Button>
      </AccountForm>
      <ButtonLink href={LOGIN_PATH} target="_self">
        Back to signing in
      </ButtonLink>
    </Frame>
  );
}

function Frame({
  heading,
  text,
  children,
}: {
  heading: string;
  text?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <main className={styles.signIn}>
      <PageTitle>{heading.replace(' to Lockstep', '')}</PageTitle>
      <Icon name="listChecks" />
      <h1>{heading}</h1>
      {text && <p>{text}</p>}
      <FeedbackNote />
      {children}
    </main>
  );
}
