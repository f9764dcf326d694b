import type { ReactNode } from 'react';
import { formatMoment } from '../../domain/dates/ago';
import {
  STOP_REASONS,
  WEBHOOK_EVENTS,
  type WebhookDelivery,
  type WebhookWithDeliveries,
} from '../../domain/webhooks';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar } from '../../store/selectors';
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
  const { wid, url, events, active, stoppedBecause, deliveries } = webhook;
  const values = { pid, wid };
  const isRefused = usePostedForm(hiddenFieldsOf('changeWebhook', values)) !== null;
  const wanted = events.length === WEBHOOK_EVENTS.length ? 'all events' : events.join(', ');
  return (
    <Part heading={url.split('/')[2]?.replace(/.*@/, '') ?? url}>
      <ul>
        <Entry
          name={url}
          detail={stoppedBecause ? `Stopped. ${STOP_REASONS[stoppedBecause]}` : `Sends ${wanted}`}
        >
          {active && (
            <AccountForm action="testWebhook" values={values}>
              <Button>Send a test</Button>
            </AccountForm>
          )}
          <AccountForm action="changeWebhook" values={{ ...values, active: String(!active) }}>
            <Button>{active ? 'Pause' : 'Start again'}</Button>
          </AccountForm>
          <AccountForm action="deleteWebhook" values={values}>
            <Confirm
              opener="Delete"
              question="Its secret goes with it, and so does all that it has yet to send."
              action="Delete the webhook"
            />
          </AccountForm>
        </Entry>
      </ul>
      <details className={styles.edit} open={isRefused}>
        <summary>Change the address or the events</summary>
        <AccountForm action="changeWebhook" values={values}>
          <WebhookFields url={url} events={events}>
            <Button>Save</Button>
          </WebhookFields>
        </AccountForm>
      </details>
      {deliveries.length === 0 && <p>Nothing has been sent lately.</p>}
      <ul aria-label="Recent deliveries">
        {deliveries.map((delivery) => (
          <DeliveryEntry key={delivery.did} delivery={delivery}>
            {active && delivery.attempts.length > 0 && (
              <AccountForm action="resendDelivery" values={{ ...values, did: delivery.did }}>
                <Button>Send again</Button>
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
  const { type, createdAt, nextAttemptAt, attempts } = delivery;
  const calendar = useAppSelector(selectCalendar);
  const last = attempts.at(-1);
  const state = !last
    ? 'Waiting'
    : last.ok
      ? 'Delivered'
      : nextAttemptAt
        ? 'Will be tried again'
        : 'Failed';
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
          <small>{`Next attempt: ${formatMoment(nextAttemptAt, calendar)}`}</small>
        )}
      </div>
      {children}
    </li>
  );
}
