import { Composite, CompositeHover, CompositeItem, CompositeProvider } from '@ariakit/react';
import type { KeyboardEvent, ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { dueIn } from '../../domain/dates/zones';
import { taskPath } from '../../domain/paths';
import { deleteTasks, duplicateTasks, toggleCompleted } from '../../store/changes/taskActions';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { selectCalendar, selectProject } from '../../store/selectors';
import { useBasePath } from '../../ui/Link';
import { ChoiceFace, faceProps, type Choice } from '../../ui/picker/Choice';
import { renamingQuery } from '../views/rowElements';
import { copyText } from './copyText';
import { dayChoices } from './dayChoices';
import styles from './Pickers.module.css';
import { priorityChoices } from './PriorityPicker';
import type { PickerProps } from './target';

export function TaskMenu({
  tids,
  target,
  finish,
  open,
}: PickerProps & { tids: string[] }): ReactNode {
  const dispatch = useAppDispatch();
  const calendar = useAppSelector(selectCalendar);
  const base = useBasePath();
  const {
    pid = '',
    tid,
    due = null,
    dueTime = null,
    dueZone = null,
    priority,
    completedAt,
  } = target.values;
  const isShared = useAppSelector((state) => (selectProject(state, pid)?.members.length ?? 0) > 1);
  const then = (change: () => unknown) => () => finish(change);
  const navigate = useNavigate();
  const renaming = tid && renamingQuery(document.querySelector(`[data-task="${tid}"]`));

  const shown = dueIn({ due, dueTime, dueZone }, calendar.zone);
  const days = dayChoices(calendar, shown?.day, (day) =>
    finish(() => target.schedule({ due: day })),
  );
  const priorities = priorityChoices(priority, (next) =>
    finish(() => target.edit({ priority: next })),
  );
  const groups: (Choice | false | null | undefined | '')[][] = [
    [
      { icon: 'calendar', text: 'Schedule…', keys: 'S', pick: () => open('date') },
      Boolean(due) && { icon: 'bell', text: 'Reminder…', pick: () => open('reminder') },
      { icon: 'tag', text: 'Labels…', keys: 'L', pick: () => open('labels') },
      isShared && { icon: 'user', text: 'Assign…', pick: () => open('assignee') },
      pid && { icon: 'lock', text: 'Waits for…', keys: 'W', pick: () => open('blockers') },
      { icon: 'move', text: 'Move…', keys: 'M', pick: () => open('move') },
    ],
    [
      {
        icon: 'circleCheck',
        text: completedAt ? 'Reopen' : 'Complete',
        pick: then(() => dispatch(toggleCompleted(tids))),
      },
      renaming && {
        icon: 'pencil',
        text: 'Rename',
        keys: 'E',
        pick: then(() => navigate(renaming, { replace: true, preventScrollReset: true })),
      },
      {
        icon: 'copy',
        text: 'Duplicate',
        hint: 'No comments or reminder',
        pick: then(() => dispatch(duplicateTasks(tids))),
      },
      tid && {
        icon: 'link',
        text: 'Copy link',
        pick: then(() => copyText(location.origin + base + taskPath(pid, tid))),
      },
    ],
    [
      {
        icon: 'trash',
        color: 'red',
        text: 'Delete',
        pick: then(() => dispatch(deleteTasks(tids))),
      },
    ],
  ];
  const lines = groups.map((group) =>
    group.filter((choice) => typeof choice === 'object' && choice !== null),
  );

  function pickByKey(event: KeyboardEvent) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const choice = [...priorities, ...lines.flat()].find(
      ({ keys }) => keys === event.key.toUpperCase(),
    );
    if (!choice) return;
    event.preventDefault();
    choice.pick();
  }

  return (
    <CompositeProvider focusLoop defaultActiveId={null} compositeElementInFocusOrder={false}>
      <Composite
        role="menu"
        tabIndex={0}
        aria-label="Task actions"
        className={styles.menu}
        onKeyDown={pickByKey}
      >
        <div>
          <IconRow label="Date" choices={days} />
          <IconRow
            label="Priority"
            choices={priorities.map((choice) => ({
              ...choice,
              text: choice.priority ? choice.text : 'No priority',
            }))}
          />
        </div>
        {lines.map((group, index) => (
          <div key={index} role="group">
            {group.map((choice) => (
              <CompositeItem
                key={choice.text}
                role="menuitem"
                render={<CompositeHover />}
                {...faceProps(choice)}
                onClick={choice.pick}
              >
                <ChoiceFace choice={choice} />
              </CompositeItem>
            ))}
          </div>
        ))}
      </Composite>
    </CompositeProvider>
  );
}

function IconRow({ label, choices }: { label: string; choices: Choice[] }): ReactNode {
  return (
    <div className={styles.icons} role="group" aria-label={label}>
      {choices.map((choice) => (
        <CompositeItem
          key={choice.text}
          role="menuitemradio"
          aria-checked={choice.isCurrent === true}
          aria-label={choice.text}
          title={choice.text}
          render={<CompositeHover />}
          {...faceProps(choice)}
          onClick={choice.pick}
        />
      ))}
    </div>
  );
}
