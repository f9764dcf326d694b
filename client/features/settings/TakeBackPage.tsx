import type { ReactNode } from 'react';
import { useHref } from 'react-router';
import { wallAt } from '../../domain/dates/zones';
import type { RevertReport } from '../../domain/history/revertible';
import { SETTINGS_PATH, TAKE_BACK_PATH } from '../../domain/paths';
import { capitalized, countOf, formatCount } from '../../domain/values/text';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar } from '../../store/selectors';
import { Button } from '../../ui/Button';
import { EmptyState } from '../../ui/EmptyState';
import { Part } from '../../ui/Entries';
import { FieldRow, Fields, InputField, SelectField } from '../../ui/Fields';
import { IconLink } from '../../ui/IconButton';
import { LogItem } from '../../ui/Log';
import { Page } from '../../ui/Page';
import { AccountForm } from '../account/AccountForm';
import { FeedbackNote } from '../account/FeedbackNote';
import { Ago } from '../history/Ago';
import { NeedsNetwork } from '../navigation/NeedsNetwork';
import { PageTitle } from '../navigation/PageTitle';

export function TakeBackPage(): ReactNode {
  const { sources, preview } = useAppSelector(({ serverPages }) => serverPages);
  const { zone } = useAppSelector(selectCalendar);
  const action = useHref(TAKE_BACK_PATH);
  const wall = preview && wallAt(Date.parse(preview.since), zone);
  return (
    <Page
      heading="Take changes back"
      text="Revert what an assistant, a script or a device did for you. Whatever anyone has changed since stays as it is."
      actions={<IconLink icon="close" label="Back to Settings" href={SETTINGS_PATH} />}
    >
      <PageTitle>Take changes back</PageTitle>
      <FeedbackNote />
      {sources && preview && wall ? (
        <>
          <Part heading="Which changes">
            <form key={preview.via + preview.since} action={action} target="_self">
              <Fields>
                <SelectField
                  label="Made by"
                  name="via"
                  defaultValue={preview.via}
                  choices={sources.map(({ id, name }) => [id, capitalized(name)])}
                />
                <InputField
                  label="Since"
                  name="since"
                  type="datetime-local"
                  defaultValue={`${wall.day}T${wall.time}`}
                  required
                />
                <FieldRow>
                  <Button>Show what would happen</Button>
                </FieldRow>
              </Fields>
            </form>
          </Part>
          <Preview {...preview} />
        </>
      ) : sources?.length === 0 ? (
        <EmptyState
          icon="history"
          heading="Nothing to take back"
          text="No program or device has changed anything for you."
        />
      ) : (
        <NeedsNetwork />
      )}
    </Page>
  );
}

function Preview({
  via,
  since,
  until,
  total,
  items,
}: RevertReport & { via: string; since: string }): ReactNode {
  const staying = items.filter(({ refusal }) => refusal).length;
  const isWhole = total === items.length;
  const canRevert = !isWhole || staying < total;
  const text = isWhole
    ? staying > 0 && `${formatCount(staying)} of ${countOf(total, 'change')} cannot be taken back.`
    : `These are the latest of ${countOf(total, 'change')}.`;
  return (
    <Part
      heading="What would happen"
      text={total === 0 ? 'Nothing from that time is left to take back.' : text || undefined}
    >
      {canRevert && (
        <AccountForm action="revertSource" values={{ via, since, until }}>
          <Button
            primary
          >{`Take back ${isWhole ? countOf(total - staying, 'change') : 'all that can be'}`}</Button>
        </AccountForm>
      )}
      <ul aria-label="Changes">
        {items.map(({ id, text, at, others, refusal }) => (
          <LogItem key={id}>
            <p>
              {`${text}${others > 0 ? `, with ${formatCount(others)} more` : ''} · `}
              <Ago at={at} />
            </p>
            {refusal && <strong>{`This stays. ${refusal}`}</strong>}
          </LogItem>
        ))}
      </ul>
    </Part>
  );
}
