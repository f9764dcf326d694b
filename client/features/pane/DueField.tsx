import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { formatTime } from '../../domain/dates/wording';
import { dueIn } from '../../domain/dates/zones';
import type { Task } from '../../domain/rows';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar } from '../../store/selectors';
import { Button } from '../../ui/Button';
import { FieldRow, Fields, InputField } from '../../ui/Fields';
import { firstDayOf } from '../fields/firstDay';
import { DUE, DUE_TIME } from '../fields/scheduleFields';
import { CommandForm } from '../forms/CommandForm';
import { ShownValues } from '../forms/ShownValues';
import { DueFact } from '../tasks/DueFact';
import { PaneField, type PaneFieldProps } from './PaneField';
import { PlainForm } from './PlainForm';
import styles from './TaskPane.module.css';

export function DueField({ field, task }: PaneFieldProps): ReactNode {
  const { t } = useLingui();
  const calendar = useAppSelector(selectCalendar);
  const { tid, due, dueTime, dueZone } = task;
  const { day = null, time = '' } = dueIn(task, calendar.zone) ?? {};
  const offered = day ? undefined : (firstDayOf(task, calendar.today) ?? undefined);
  return (
    <PaneField
      field={field}
      task={task}
      value={
        due && (
          <>
            <DueFact task={task} />
            <OwnZone task={task} message={DUE.words.ownZone} />
          </>
        )
      }
    >
      <PlainForm field={field} task={task} />
      <CommandForm
        key={`${day ?? ''} ${time}`}
        command={field.command}
        args={{ tid, held: { due, dueTime, dueZone }, offered, shownIn: calendar.zone }}
      >
        <ShownValues values={{ due: day, dueTime: time, dueZone: calendar.zone }} />
        <Fields>
          <InputField
            label={t(DUE.label)}
            type="date"
            name="due"
            defaultValue={day ?? offered}
            max="9999-12-31"
            required
          />
          <InputField
            label={t(DUE_TIME.label)}
            type="time"
            name="maybe.dueTime"
            defaultValue={time}
          />
          <InputField
            label={t(DUE.words.zone)}
            name="dueZone"
            defaultValue={calendar.zone}
            required
          />
          <FieldRow>
            <Button primary>{t(DUE.words.action)}</Button>
            <OwnZone task={task} message={DUE.words.keptZone} />
          </FieldRow>
        </Fields>
      </CommandForm>
    </PaneField>
  );
}

/** A time that is fixed in another zone says so, since it may shift against the reader's. */
function OwnZone({ task, message }: { task: Task; message: typeof DUE.words.ownZone }): ReactNode {
  const { t } = useLingui();
  const { dueTime, dueZone } = task;
  const calendar = useAppSelector(selectCalendar);
  if (!dueTime || !dueZone || dueZone === calendar.zone) return null;
  const city = dueZone.split('/').at(-1)?.replaceAll('_', ' ') ?? '';
  return <small className={styles.zone}>{t(message(formatTime(dueTime, calendar), city))}</small>;
}
