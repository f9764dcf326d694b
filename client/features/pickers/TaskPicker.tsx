import { plural } from '@lingui/core/macro';
import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { shallowEqual } from 'react-redux';
import { isEqual } from '../../domain/commands/changes';
import { dueIn } from '../../domain/dates/zones';
import type { FormType } from '../../domain/forms/submission';
import type { Task } from '../../domain/rows';
import { withoutAddresses } from '../../domain/values/links';
import { moveTasks } from '../../store/changes/moveTasks';
import { submitForTasks } from '../../store/changes/taskActions';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import {
  overlayClosed,
  overlayOpened,
  type Overlay,
  type Picker,
} from '../../store/screen/overlay';
import { selectCalendar, selectTask } from '../../store/selectors';
import { Panel } from '../../ui/picker/Panel';
import { argsFor } from '../fields/field';
import { BLOCKERS, FIELDS, LABELS } from '../fields/fields';
import { FieldPicker } from './FieldPicker';
import type { PickerProps } from './target';
import { TaskMenu } from './TaskMenu';

/** Shows the menu or a picker for tasks that exist. */
export function TaskPicker({ kind, tids, at }: Overlay & { kind: Picker | 'menu' }): ReactNode {
  const { t } = useLingui();
  const dispatch = useAppDispatch();
  const tasks = useAppSelector(
    (state) => tids.flatMap((tid) => selectTask(state, undefined, tid) ?? []),
    shallowEqual,
  );
  const { zone } = useAppSelector(selectCalendar);
  const values = sharedValues(tasks, zone);
  const count = tasks.length;
  const close = () => dispatch(overlayClosed());
  const submit = (type: FormType, args: object) => dispatch(submitForTasks(type, tids, args));
  const field = FIELDS.find(({ name }) => name === kind);

  const props: PickerProps = {
    target: {
      values,
      set: (field, value) => submit(field.command, argsFor(field, value)),
      schedule: (change) => submit('form/schedule', change),
      toggleLabel: (name) => submit(LABELS.command, toggling(name, values.labels)),
      toggleBlocker: (tid) => {
        const waiting = tids.filter((each) => each !== tid);
        dispatch(submitForTasks(BLOCKERS.command, waiting, toggling(tid, values.blockedBy)));
      },
      remindAt: (moment) => submit('form/remind', moment),
      move: (destination) => void dispatch(moveTasks(tids, destination)),
    },
    finish(change) {
      // Closing gives the focus back to the row, from where it can follow the change.
      flushSync(close);
      change();
    },
    open: ({ name }) => dispatch(overlayOpened({ kind: name, tids, at })),
  };
  return (
    <Panel
      label={field ? t(field.label) : t`Menu`}
      heading={
        count > 1
          ? t`${plural(count, { one: '# task', other: '# tasks' })}`
          : withoutAddresses(values.descr ?? '')
      }
      at={at}
      onClose={close}
    >
      {field ? <FieldPicker field={field} {...props} /> : <TaskMenu tids={tids} {...props} />}
    </Panel>
  );
}

/** Returns the arguments that add an item to a list, or remove it if all the tasks have it. */
function toggling(item: string, shared: string[] = []): object {
  return shared.includes(item) ? { remove: item } : { add: item };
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
