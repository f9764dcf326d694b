import type { ReactNode } from 'react';
import { formatDate } from '../../domain/dates/wording';
import { wallAt } from '../../domain/dates/zones';
import type { CredentialSummary } from '../../domain/people/account';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar } from '../../store/selectors';
import { Button } from '../../ui/Button';
import { Entry, Part } from '../../ui/Entries';
import { FieldRow, Fields, SelectField } from '../../ui/Fields';
import { AccountForm, TypedField } from './AccountForm';

export function Credentials({ credentials }: { credentials: CredentialSummary[] }): ReactNode {
  const list = (kind: CredentialSummary['kind']) => (
    <ul>
      {credentials.map((each) => each.kind === kind && <CredentialEntry key={each.id} {...each} />)}
    </ul>
  );
  return (
    <>
      <Part heading="Sessions">{list('session')}</Part>
      <Part
        heading="API tokens"
        text="A program sends one as “Authorization: Bearer TOKEN”, and then acts as you."
      >
        {list('token')}
        <AccountForm action="addToken">
          <Fields>
            <TypedField action="addToken" label="Token name" name="name" autoComplete="off" />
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
      <AccountForm action="revoke">
        <Button name="id" value={id} aria-label={`Revoke ${name}`}>
          Revoke
        </Button>
      </AccountForm>
    </Entry>
  );
}
