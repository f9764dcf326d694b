import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { WEBHOOK_EVENTS, type WebhookEvent } from '../../domain/webhooks';
import { CheckInput, FieldRow, Fields } from '../../ui/Fields';
import { TypedField } from '../account/AccountForm';
import styles from './Webhooks.module.css';

interface Props {
  url?: string;
  events: readonly WebhookEvent[];
  children: ReactNode;
}

export function WebhookFields({ url, events, children }: Props): ReactNode {
  const { t } = useLingui();
  return (
    <Fields>
      <TypedField
        label={t`Address`}
        name="url"
        type="url"
        defaultValue={url}
        placeholder="https://example.com/hook"
      />
      <fieldset className={styles.events}>
        <legend>{t`Events`}</legend>
        {WEBHOOK_EVENTS.map((type) => (
          <label key={type}>
            <CheckInput name={type} defaultChecked={events.includes(type)} />
            {type}
          </label>
        ))}
      </fieldset>
      <FieldRow>{children}</FieldRow>
    </Fields>
  );
}
