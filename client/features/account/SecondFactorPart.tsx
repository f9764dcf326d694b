import { plural } from '@lingui/core/macro';
import { Trans, useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import type { SecondFactor } from '../../domain/people/account';
import { Button } from '../../ui/Button';
import { Part } from '../../ui/Entries';
import { FieldRow, Fields } from '../../ui/Fields';
import styles from './Account.module.css';
import { AccountForm, CodeField, CurrentPassword } from './AccountForm';
import { FeedbackNote } from './FeedbackNote';

const ANCHOR = 'secondFactor';

export function SecondFactorPart({ factor }: { factor: SecondFactor }): ReactNode {
  const { t } = useLingui();
  const codes = factor.state === 'on' ? factor.recoveryCodes : 0;
  const key = factor.state === 'pending' && factor.secret.replace(/.{4}(?!$)/g, '$& ');
  const text =
    factor.state === 'on'
      ? t`On, with ${plural(codes, { one: '# recovery code', other: '# recovery codes' })} left. API tokens and single sign-on do not ask for it.`
      : t`Signing in with your password can also ask for a code from an authenticator app.`;
  return (
    <Part id={ANCHOR} heading={t`Second factor`} text={text}>
      <FeedbackNote at={ANCHOR} />
      {factor.state === 'pending' && (
        <>
          <svg
            className={styles.qr}
            viewBox={`0 0 ${factor.qr.size} ${factor.qr.size}`}
            role="img"
            aria-label={t`QR code for an authenticator app`}
          >
            <path d={factor.qr.path} />
          </svg>
          <p className={styles.key}>
            <Trans>
              <a href={factor.url}>Open it in an app on this device</a>, or type in this key:{' '}
              <code>{key}</code>
            </Trans>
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
            {factor.state === 'off' && <Button>{t`Set up a second factor`}</Button>}
            {factor.state === 'pending' && <Button primary>{t`Turn it on`}</Button>}
            {factor.state === 'on' && (
              <>
                <Button name="change" value="renew">
                  {t`New recovery codes`}
                </Button>
                <Button name="change" value="remove">
                  {t`Turn it off`}
                </Button>
              </>
            )}
          </FieldRow>
        </Fields>
      </AccountForm>
    </Part>
  );
}
