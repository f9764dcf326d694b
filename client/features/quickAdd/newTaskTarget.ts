import { dueIn } from '../../domain/dates/zones';
import { nextDayAt } from '../../domain/quickAdd/newTask';
import { UNSCHEDULED } from '../../domain/tasks/fieldLists';
import type { Target } from '../pickers/target';
import type { NewTask } from './useNewTask';

/** Lets the pickers change a task that is still being typed. */
export function newTaskTarget({ fields, args, surroundings, choose }: NewTask): Target {
  return {
    values: { priority: null, ...fields, dueTime: fields.dueTime ?? null },
    schedule({ start, duration, shownIn, ...change }) {
      const own = {
        ...(start !== undefined && { start }),
        ...(duration !== undefined && { duration }),
      };
      if (shownIn) change.due = dueIn({ ...UNSCHEDULED, ...fields }, shownIn)?.day;
      if (start && start > (fields.due ?? start)) change.due = start;
      if (Object.keys(change).length === 0) {
        choose(own);
        return;
      }
      const { due, dueTime, dueZone, repeat, repeatFrom } =
        change.due === null ? UNSCHEDULED : { ...fields, ...change };
      const planned = { ...fields, ...own, dueZone };
      const day = due ?? (dueTime ? nextDayAt(dueTime, surroundings, planned) : null);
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
    remind(reminder, { due, dueTime } = {}) {
      if (!dueTime || fields.dueTime) choose({ reminder });
      else
        choose({
          reminder,
          dueTime,
          due: fields.due ?? due ?? nextDayAt(dueTime, surroundings, fields),
        });
    },
    move: ({ pid = fields.pid, section }) =>
      choose({ pid, section, parent: null, ...(pid !== fields.pid && { assignee: null }) }),
  };
}
