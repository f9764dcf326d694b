import type { ReactNode } from 'react';
import { USUAL_RULES } from '../../domain/repeats/rule';
import { describeRepeat } from '../../domain/repeats/wording';
import type { Task } from '../../domain/rows';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar } from '../../store/selectors';
import { Button } from '../../ui/Button';
import { MenuButton } from '../../ui/Menu';
import { CommandForm } from '../forms/CommandForm';
import { CustomRepeat } from '../pickers/CustomRepeat';
import { firstDayOf } from '../pickers/firstDay';
import { Field } from './Field';
import styles from './Repeat.module.css';

export function RepeatField({ task }: { task: Task }): ReactNode {
  const calendar = useAppSelector(selectCalendar);
  const { tid, repeat } = task;
  const start = firstDayOf(task, calendar.today);
  return (
    <Field
      pid={task.pid}
      name="Repeat"
      picker="repeat"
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
          <CommandForm command="form/repeat" args={{ tid }}>
            <CustomRepeat repeat={repeat} repeatFrom={task.repeatFrom} firstDay={start} />
            <Button primary>Set repeat</Button>
          </CommandForm>
        </details>
      </div>
    </Field>
  );
}
