import type { ReactNode } from 'react';
import { WORKDAYS } from '../../domain/repeats/rule';
import { describeRepeat } from '../../domain/repeats/wording';
import type { Task } from '../../domain/rows';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar } from '../../store/selectors';
import { MenuButton } from '../../ui/Menu';
import { CommandForm } from '../forms/CommandForm';
import { CustomRepeat } from './CustomRepeat';
import { Field } from './Field';
import styles from './Repeat.module.css';

const USUAL_RULES = [
  'FREQ=DAILY',
  `FREQ=WEEKLY;BYDAY=${WORKDAYS}`,
  'FREQ=WEEKLY',
  'FREQ=MONTHLY',
  'FREQ=YEARLY',
];

export function RepeatField({ task }: { task: Task }): ReactNode {
  const calendar = useAppSelector(selectCalendar);
  const { tid, repeat } = task;
  const start = task.due ?? calendar.today;
  return (
    <Field
      pid={task.pid}
      name="Repeat"
      blank="Never"
      value={repeat && describeRepeat({ ...task, repeat }, calendar)}
    >
      <div className={styles.choices}>
        <CommandForm command="task/edit" args={{ tid, repeatFrom: 'due' }}>
          {USUAL_RULES.map((rule) => (
            <MenuButton key={rule} name="repeat" value={rule}>
              {describeRepeat({ repeat: rule, repeatStart: start, repeatFrom: 'due' }, calendar)}
            </MenuButton>
          ))}
          {repeat && <MenuButton name="maybe.repeat">Never</MenuButton>}
        </CommandForm>
        <details>
          <summary>Custom</summary>
          <CustomRepeat
            key={`${repeat ?? ''} ${start} ${task.repeatFrom}`}
            task={task}
            start={start}
          />
        </details>
      </div>
    </Field>
  );
}
