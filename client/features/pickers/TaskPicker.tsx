import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { shallowEqual } from 'react-redux';
import { isEqual } from '../../domain/commands/changes';
import { dueIn } from '../../domain/dates/zones';
import type { Task } from '../../domain/rows';
import { withoutAddresses } from '../../domain/values/links';
import { capitalized, countOf } from '../../domain/values/text';
import { moveTasks } from '../../store/changes/moveTasks';
import * as actions from '../../store/changes/taskActions';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import {
  overlayClosed,
  overlayOpened,
  type Overlay,
  type Picker,
} from '../../store/screen/overlay';
import { selectCalendar, selectTask } from '../../store/selectors';
import { Panel } from '../../ui/picker/Panel';
import { FieldPicker } from './FieldPicker';
import type { PickerProps } from './target';
import { TaskMenu } from './TaskMenu';

/** Shows the menu or a picker for tasks that exist. */
export function TaskPicker({ kind, tids, at }: Overlay & { kind: Picker | 'menu' }): ReactNode {
  const dispatch = useAppDispatch();
  const tasks = useAppSelector(
    (state) => tids.flatMap((tid) => selectTask(state, undefined, tid) ?? []),
    shallowEqual,
  );
  const { zone } = useAppSelector(selectCalendar);
  const values = sharedValues(tasks, zone);
  const close = () => dispatch(overlayClosed());

  const props: PickerProps = {
    target: {
      values,
      schedule: (change) => dispatch(actions.submitForTasks('form/schedule', tids, change)),
      edit: (fields) => dispatch(actions.editTasks(tids, fields)),
      toggleLabel: (name) => dispatch(actions.toggleLabel(tids, name)),
      toggleBlocker: (tid) => {
        const waiting = tids.filter((each) => each !== tid);
        const change = values.blockedBy?.includes(tid) ? 'remove' : 'add';
        dispatch(actions.submitForTasks('task/block', waiting, { [change]: tid }));
      },
      remind: (reminder, moment) =>
        dispatch(
          moment
            ? actions.submitForTasks('form/remind', tids, moment)
            : actions.submitForTasks('reminder/set', tids, { minutes: reminder }),
        ),
      move: (destination) => void dispatch(moveTasks(tids, destination)),
    },
    finish(change) {
      // Closing gives the focus back to the row, from where it can follow the change.
      flushSync(close);
      change();
    },
    open: (picker) => dispatch(overlayOpened({ kind: picker, tids, at })),
  };
  return (
    <Panel
      label={kind === 'blockers' ? 'Waits for' : capitalized(kind)}
      heading={
        tasks.length > 1 ? countOf(tasks.length, 'task') : withoutAddresses(values.descr ?? '')
      }
      at={at}
      onClose={close}
    >
      {kind === 'menu' ? (
        <TaskMenu tids={tids} {...props} />
      ) : (
        <FieldPicker kind={kind} {...props} />
      )}
    </Panel>
  );
}

function sharedValues(tasks: Task[], zone: string): Partial<Task> {
  const [first, ...others] = tasks;
  if (!first) return {};
  const shared = Object.entries(first).filter(([name, value]) =>
    others.every((task) => isEqual(task[name as keyof Task], value)),
  );
  const common = (list: 'labels' | 'blockedBy') =>
    first[list].filter((item) => others.every((task) => task[list].includes(item)));
  const values: Partial<Task> = Object.fromEntries(shared);
  // Without its time and zone, a date of another zone does not tell on which day the user sees it.
  const isTimeShared = 'dueTime' in values && 'dueZone' in values;
  if (!isTimeShared && tasks.some((task) => task.due && dueIn(task, zone)?.day !== task.due))
    delete values.due;
  return {
    ...values,
    labels: common('labels'),
    blockedBy: common('blockedBy'),
  };
}
