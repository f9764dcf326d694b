import { plural } from '@lingui/core/macro';
import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { useHref } from 'react-router';
import { wallAt } from '../../domain/dates/zones';
import type { RevertReport } from '../../domain/history/revertible';
import { SETTINGS_PATH, TAKE_BACK_PATH } from '../../domain/paths';
import { capitalized } from '../../domain/values/text';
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
  const { t } = useLingui();
  const { sources, preview } = useAppSelector(({ serverPages }) => serverPages);
  const { zone } = useAppSelector(selectCalendar);
  const action = useHref(TAKE_BACK_PATH);
  // A source without a token is stored under an English name.
  const doorNames: Record<string, string> = { '0mcp': t`An assistant`, '0api': t`The API` };
  const wall = preview && wallAt(Date.parse(preview.since), zone);
  return (
    <Page
      heading={t`Take changes back`}
      text={t`Revert what an assistant, a script or a device did for you. Whatever anyone has changed since stays as it is.`}
      actions={<IconLink icon="close" label={t`Back to Settings`} href={SETTINGS_PATH} />}
    >
      <PageTitle>{t`Take changes back`}</PageTitle>
      <FeedbackNote />
      {sources && preview && wall ? (
        <>
          <Part heading={t`Which changes`}>
            <form key={preview.via + preview.since} action={action} target="_self">
              <Fields>
                <SelectField
                  label={t`Made by`}
                  name="via"
                  defaultValue={preview.via}
                  choices={sources.map(({ id, name }) => [id, doorNames[id] ?? capitalized(name)])}
                />
                <InputField
                  label={t`Since`}
                  name="since"
                  type="datetime-local"
                  defaultValue={`${wall.day}T${wall.time}`}
                  required
                />
                <FieldRow>
                  <Button>{t`Show what would happen`}</Button>
                </FieldRow>
              </Fields>
            </form>
          </Part>
          <Preview {...preview} />
        </>
      ) : sources?.length === 0 ? (
        <EmptyState
          icon="history"
          heading={t`Nothing to take back`}
          text={t`No program or device has changed anything for you.`}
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
  const { t } = useLingui();
  const staying = items.filter(({ refusal }) => refusal).length;
  const isWhole = total === items.length;
  const canRevert = !isWhole || staying < total;
  const revertible = total - staying;
  const text = isWhole
    ? staying > 0 &&
      t`${plural(staying, { other: '#' })} of ${plural(total, { one: '# change', other: '# changes' })} cannot be taken back.`
    : t`These are the latest of ${plural(total, { one: '# change', other: '# changes' })}.`;
  return (
    <Part
      heading={t`What would happen`}
      text={total === 0 ? t`Nothing from that time is left to take back.` : text || undefined}
    >
      {canRevert && (
        <AccountForm action="revertSource" values={{ via, since, until }}>
          <Button primary>
            {isWhole
              ? t`Take back ${plural(revertible, { one: '# change', other: '# changes' })}`
              : t`Take back all that can be`}
          </Button>
        </AccountForm>
      )}
      <ul aria-label={t`Changes`}>
        {items.map(({ id, text, at, others, refusal }) => (
          <LogItem key={id}>
            <p>
              {others > 0
                ? t`${{ change: text }}, with ${plural(others, { other: '# more' })}`
                : text}
              {' · '}
              <Ago at={at} />
            </p>
            {refusal && <strong>{t`This stays. ${refusal}`}</strong>}
          </LogItem>
        ))}
      </ul>
    </Part>
  );
}
