import { nextDayAt } from '../../domain/quickAdd/newTask';
import { UNSCHEDULED } from '../../domain/tasks/fieldLists';
import type { Target } from '../pickers/target';
import type { NewTask } from './useNewTask';

/** Lets the pickers change a task that is still being typed. */
export function newTaskTarget({ fields, args, surroundings, choose }: NewTask): Target {
  return {
    values: { priority: null, ...fields },
    schedule({ start, duration, ...change }) {
      const own = {
        ...(start !== undefined && { start }),
        ...(duration !== undefined && { duration }),
      };
      if (start && start > (fields.due ?? start)) change.due = start;
      if (Object.keys(change).length === 0) {
        choose(own);
        return;
      }
      const { due, dueTime, dueZone, repeat, repeatFrom } =
        change.due === null ? UNSCHEDULED : { ...fields, ...change };
      const day = due ?? (dueTime ? nextDayAt(dueTime, surroundings) : null);
      choose({ ...own, due: day, dueTime, dueZone, repeat, repeatFrom });
    },
    edit: choose,
    toggleLabel(name) {
      const others = (args.labels ?? []).filter((label) => label !== name);
      choose(
        { labels: fields.labels?.includes(name) ? others : [...others, name] },
        ({ labels }) => labels?.includes(name) === true,
      );
    },
    remind: (reminder, dueTime) =>
      choose({
        reminder,
        ...(dueTime && { dueTime, due: fields.due ?? nextDayAt(dueTime, surroundings) }),
      }),
    move: ({ pid = fields.pid, section }) =>
      choose({ pid, section, parent: null, ...(pid !== fields.pid && { assignee: null }) }),
  };
}
