import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { formatMoment } from '../../domain/dates/ago';
import { formatList } from '../../domain/values/text';
import {
  STOP_REASONS,
  WEBHOOK_EVENTS,
  type WebhookDelivery,
  type WebhookWithDeliveries,
} from '../../domain/webhooks';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar, selectLanguage } from '../../store/selectors';
import { Button } from '../../ui/Button';
import { Confirm } from '../../ui/Confirm';
import { Entry, Part } from '../../ui/Entries';
import { AccountForm, hiddenFieldsOf } from '../account/AccountForm';
import { usePostedForm } from '../forms/Refilled';
import { WebhookFields } from './WebhookFields';
import styles from './Webhooks.module.css';

export function WebhookPart({
  pid,
  webhook,
}: {
  pid: string;
  webhook: WebhookWithDeliveries;
}): ReactNode {
  const { t } = useLingui();
  const { wid, url, events, active, stoppedBecause, deliveries } = webhook;
  const language = useAppSelector(selectLanguage);
  const values = { pid, wid };
  const isRefused = usePostedForm(hiddenFieldsOf('changeWebhook', values)) !== null;
  const sends =
    events.length === WEBHOOK_EVENTS.length
      ? t`Sends all events`
      : t`Sends ${{ events: formatList(events, language, 'commas') }}`;
  return (
    <Part heading={url.split('/')[2]?.replace(/.*@/, '') ?? url}>
      <ul>
        <Entry
          name={url}
          detail={
            stoppedBecause ? t`Stopped. ${{ reason: t(STOP_REASONS[stoppedBecause]) }}` : sends
          }
        >
          {active && (
            <AccountForm action="testWebhook" values={values}>
              <Button>{t`Send a test`}</Button>
            </AccountForm>
          )}
          <AccountForm action="changeWebhook" values={{ ...values, active: String(!active) }}>
            <Button>{active ? t`Pause` : t`Start again`}</Button>
          </AccountForm>
          <AccountForm action="deleteWebhook" values={values}>
            <Confirm
              opener={t`Delete`}
              question={t`Its secret goes with it, and so does all that it has yet to send.`}
              action={t`Delete the webhook`}
            />
          </AccountForm>
        </Entry>
      </ul>
      <details className={styles.edit} open={isRefused}>
        <summary>{t`Change the address or the events`}</summary>
        <AccountForm action="changeWebhook" values={values}>
          <WebhookFields url={url} events={events}>
            <Button>{t`Save`}</Button>
          </WebhookFields>
        </AccountForm>
      </details>
      {deliveries.length === 0 && <p>{t`Nothing has been sent lately.`}</p>}
      <ul aria-label={t`Recent deliveries`}>
        {deliveries.map((delivery) => (
          <DeliveryEntry key={delivery.did} delivery={delivery}>
            {active && delivery.attempts.length > 0 && (
              <AccountForm action="resendDelivery" values={{ ...values, did: delivery.did }}>
                <Button>{t`Send again`}</Button>
              </AccountForm>
            )}
          </DeliveryEntry>
        ))}
      </ul>
    </Part>
  );
}

function DeliveryEntry({
  delivery,
  children,
}: {
  delivery: WebhookDelivery;
  children: ReactNode;
}): ReactNode {
  const { t } = useLingui();
  const { type, createdAt, nextAttemptAt, attempts } = delivery;
  const calendar = useAppSelector(selectCalendar);
  const last = attempts.at(-1);
  const state = !last
    ? t({ message: 'Waiting', context: 'delivery' })
    : last.ok
      ? t`Delivered`
      : nextAttemptAt
        ? t`Will be tried again`
        : t`Failed`;
  return (
    <li className={styles.delivery} data-failed={last?.ok === false || undefined}>
      <div>
        <p>
          {`${type} · `}
          <b>{state}</b>
        </p>
        {attempts.map(({ at, result }) => (
          <small key={at}>{`${formatMoment(at, calendar)}: ${result}`}</small>
        ))}
        {!last && <small>{formatMoment(createdAt, calendar)}</small>}
        {last && nextAttemptAt && (
          <small>{t`Next attempt: ${{ time: formatMoment(nextAttemptAt, calendar) }}`}</small>
        )}
      </div>
      {children}
    </li>
  );
}
