import type { ReactNode } from 'react';
import type { SecondFactor } from '../../domain/people/account';
import { countOf } from '../../domain/values/text';
import { Button } from '../../ui/Button';
import { Part } from '../../ui/Entries';
import { FieldRow, Fields } from '../../ui/Fields';
import styles from './Account.module.css';
import { AccountForm, CodeField, CurrentPassword } from './AccountForm';
import { FeedbackNote } from './FeedbackNote';

const ANCHOR = 'secondFactor';

export function SecondFactorPart({ factor }: { factor: SecondFactor }): ReactNode {
  const text =
    factor.state === 'on'
      ? `On, with ${countOf(factor.recoveryCodes, 'recovery code')} left. API tokens and single sign-on do not ask for it.`
      : 'Signing in with your password can also ask for a code from an authenticator app.';
  return (
    <Part id={ANCHOR} heading="Second factor" text={text}>
      <FeedbackNote at={ANCHOR} />
      {factor.state === 'pending' && (
        <>
          <svg
            className={styles.qr}
            viewBox={`0 0 ${factor.qr.size} ${factor.qr.size}`}
            role="img"
            aria-label="QR code for an authenticator app"
          >
            <path d={factor.qr.path} />
          </svg>
          <p className={styles.key}>
            <a href={factor.url}>Open it in an app on this device</a>, or type in this key:{' '}
            <code>{factor.secret.replace(/.{4}(?!$)/g, '$& ')}</code>
          </p>
        </>
      )}
      <AccountForm
        action={
          (
            {
              off: 'beginSecondFactor',
              pending: 'confirmSecondFactor',
              on: 'changeSecondFactor',
            } as const
          )[factor.state]
        }
        anchor={ANCHOR}
      >
        <Fields>
          {factor.state !== 'pending' && <CurrentPassword required />}
          {factor.state !== 'off' && <CodeField />}
          <FieldRow>
            {factor.state === 'off' && <Button>Set up a second factor</Button>}
            {factor.state === 'pending' && <Button primary>Turn it on</Button>}
            {factor.state === 'on' && (
              <>
                <Button name="change" value="renew">
                  New recovery codes
                </Button>
                <Button name="change" value="remove">
                  Turn it off
                </Button>
              </>
            )}
          </FieldRow>
        </Fields>
      </AccountForm>
    </Part>
  );
}
