import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar } from '../../store/selectors';
import { Button } from '../../ui/Button';
import { FieldRow, Fields, InputField } from '../../ui/Fields';
import { START } from '../fields/scheduleFields';
import { CommandForm } from '../forms/CommandForm';
import { PaneField, type PaneFieldProps } from './PaneField';
import { PlainForm } from './PlainForm';

export function StartField({ field, task }: PaneFieldProps): ReactNode {
  const { t } = useLingui();
  const { tid, start, due } = task;
  const calendar = useAppSelector(selectCalendar);
  return (
    <PaneField field={field} task={task}>
      <PlainForm field={field} task={task}>
        <CommandForm key={start} command={field.command} args={{ tid, was: { due } }}>
          <Fields>
            <InputField
              label={t(START.words.date)}
              type="date"
              name="start"
              defaultValue={start ?? calendar.today}
              max="9999-12-31"
              required
            />
            <FieldRow>
              <Button primary>{t(START.words.action)}</Button>
            </FieldRow>
          </Fields>
        </CommandForm>
      </PlainForm>
    </PaneField>
  );
}
