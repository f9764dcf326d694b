import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { formatDate } from '../../domain/dates/wording';
import { wallAt } from '../../domain/dates/zones';
import type { AccountDetails, CredentialSummary, LeftWebhook } from '../../domain/people/account';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar } from '../../store/selectors';
import { Button } from '../../ui/Button';
import { Entry, Part } from '../../ui/Entries';
import { FieldRow, Fields, SelectField } from '../../ui/Fields';
import { AccountForm, TypedField } from './AccountForm';
import { FeedbackNote } from './FeedbackNote';

export function Credentials({
  credentials,
  leftWebhooks,
}: Pick<AccountDetails, 'credentials' | 'leftWebhooks'>): ReactNode {
  const { t } = useLingui();
  const list = (kind: CredentialSummary['kind']) => (
    <ul>
      {credentials.map((each) => each.kind === kind && <CredentialEntry key={each.id} {...each} />)}
    </ul>
  );
  return (
    <>
      <Part heading={t`Sessions`}>{list('session')}</Part>
      <div id="revoked">
        <FeedbackNote at="revoked" />
        {leftWebhooks.length > 0 && <LeftWebhooks webhooks={leftWebhooks} />}
      </div>
      <Part
        heading={t`API tokens`}
        text={t`A program sends one as “Authorization: Bearer TOKEN”, and then acts as you.`}
      >
        {list('token')}
        <AccountForm action="addToken">
          <Fields>
            <TypedField label={t`Token name`} name="name" autoComplete="off" />
            <SelectField
              label={t`Access`}
              name="access"
              choices={[
                ['read', t`Read-only`],
                ['write', t`Read and write`],
              ]}
            />
            <FieldRow>
              <Button>{t`Create token`}</Button>
            </FieldRow>
          </Fields>
        </AccountForm>
      </Part>
    </>
  );
}

function LeftWebhooks({ webhooks }: { webhooks: LeftWebhook[] }): ReactNode {
  const { t } = useLingui();
  return (
    <Part
      heading={t`Webhooks of revoked tokens`}
      text={t`These still send what happens in their projects, until you stop them.`}
    >
      <ul>
        {webhooks.map(({ wid, host, projectName }) => (
          <Entry key={wid} name={host} detail={projectName}>
            <AccountForm action="stopWebhook" anchor="revoked" values={{ wid }}>
              <Button aria-label={t`Stop the webhook to ${host}`}>{t`Stop`}</Button>
            </AccountForm>
          </Entry>
        ))}
      </ul>
    </Part>
  );
}

function CredentialEntry({
  id,
  name,
  isReadOnly,
  isCurrent,
  lastUsedAt,
}: CredentialSummary): ReactNode {
  const { t } = useLingui();
  const calendar = useAppSelector(selectCalendar);
  const day = formatDate(wallAt(Date.parse(lastUsedAt), calendar.zone).day, calendar);
  const detail = [isReadOnly && t`Read-only`, t`Last active on ${day}`].filter(Boolean).join(' · ');
  if (isCurrent) return <Entry name={name} detail={t`This session`} />;
  return (
    <Entry name={name} detail={detail}>
      <AccountForm action="revoke" anchor="revoked">
        <Button name="id" value={id} aria-label={t`Revoke ${name}`}>
          {t`Revoke`}
        </Button>
      </AccountForm>
    </Entry>
  );
}
