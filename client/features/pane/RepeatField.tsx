import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar } from '../../store/selectors';
import { Button } from '../../ui/Button';
import { firstDayOf } from '../fields/firstDay';
import { REPEAT } from '../fields/scheduleFields';
import { CommandForm } from '../forms/CommandForm';
import { CustomRepeat } from '../pickers/CustomRepeat';
import { PaneField, type PaneFieldProps } from './PaneField';
import { PlainForm } from './PlainForm';
import styles from './Repeat.module.css';

export function RepeatField({ field, task }: PaneFieldProps): ReactNode {
  const { t } = useLingui();
  const calendar = useAppSelector(selectCalendar);
  const { tid, repeat } = task;
  const start = firstDayOf(task, calendar.today);
  return (
    <PaneField field={field} task={task}>
      <div className={styles.choices}>
        <PlainForm field={field} task={task} />
        <details>
          <summary>{t(REPEAT.words.custom)}</summary>
          <CommandForm command="form/repeat" args={{ tid }}>
            <CustomRepeat repeat={repeat} repeatFrom={task.repeatFrom} firstDay={start} />
            <Button primary>{t(REPEAT.words.action)}</Button>
          </CommandForm>
        </details>
      </div>
    </PaneField>
  );
}
