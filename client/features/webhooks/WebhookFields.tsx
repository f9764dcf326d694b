import type { ReactNode } from 'react';
import { WEBHOOK_EVENTS, type WebhookEvent } from '../../domain/webhooks';
import { FieldRow, Fields } from '../../ui/Fields';
import { TypedField } from '../account/AccountForm';
import styles from './Webhooks.module.css';

interface Props {
  action?: 'addWebhook';
  url?: string;
  events: readonly WebhookEvent[];
  children: ReactNode;
}

export function WebhookFields({ action, url, events, children }: Props): ReactNode {
  return (
    <Fields>
      <TypedField
        action={action}
        label="Address"
        name="url"
        type="url"
        defaultValue={url}
        placeholder="https://example.com/hook"
      />
      <fieldset className={styles.events}>
        <legend>Events</legend>
        {WEBHOOK_EVENTS.map((type) => (
          <label key={type}>
            <input type="checkbox" name={type} defaultChecked={events.includes(type)} />
            {type}
          </label>
        ))}
      </fieldset>
      <FieldRow>{children}</FieldRow>
    </Fields>
  );
}
