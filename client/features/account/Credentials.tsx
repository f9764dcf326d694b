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
  const list = (kind: CredentialSummary['kind']) => (
    <ul>
      {credentials.map((each) => each.kind === kind && <CredentialEntry key={each.id} {...each} />)}
    </ul>
  );
  return (
    <>
      <Part heading="Sessions">{list('session')}</Part>
      <div id="revoked">
        <FeedbackNote at="revoked" />
        {leftWebhooks.length > 0 && <LeftWebhooks webhooks={leftWebhooks} />}
      </div>
      <Part
        heading="API tokens"
        text="A program sends one as “Authorization: Bearer TOKEN”, and then acts as you."
      >
        {list('token')}
        <AccountForm action="addToken">
          <Fields>
            <TypedField label="Token name" name="name" autoComplete="off" />
            <SelectField
              label="Access"
              name="access"
              choices={[
                ['read', 'Read-only'],
                ['write', 'Read and write'],
              ]}
            />
            <FieldRow>
              <Button>Create token</Button>
            </FieldRow>
          </Fields>
        </AccountForm>
      </Part>
    </>
  );
}

function LeftWebhooks({ webhooks }: { webhooks: LeftWebhook[] }): ReactNode {
  return (
    <Part
      heading="Webhooks of revoked tokens"
      text="These still send what happens in their projects, until you stop them."
    >
      <ul>
        {webhooks.map(({ wid, host, projectName }) => (
          <Entry key={wid} name={host} detail={projectName}>
            <AccountForm action="stopWebhook" anchor="revoked" values={{ wid }}>
              <Button aria-label={`Stop the webhook to ${host}`}>Stop</Button>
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
  const calendar = useAppSelector(selectCalendar);
  const day = formatDate(wallAt(Date.parse(lastUsedAt), calendar.zone).day, calendar);
  if (isCurrent) return <Entry name={name} detail="This session" />;
  return (
    <Entry name={name} detail={`${isReadOnly ? 'Read-only · ' : ''}Last active on ${day}`}>
      <AccountForm action="revoke" anchor="revoked">
        <Button name="id" value={id} aria-label={`Revoke ${name}`}>
          Revoke
        </Button>
      </AccountForm>
    </Entry>
  );
}
