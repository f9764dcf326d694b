import { dateShownAs, dueIn } from '../../domain/dates/zones';
import { assigneeElsewhere, nextDayAt, type Defaults } from '../../domain/quickAdd/newTask';
import { UNSCHEDULED } from '../../domain/tasks/fieldLists';
import { reminderAt } from '../../domain/tasks/reminders';
import type { Target } from '../pickers/target';
import { namesAnyOf, type NewTask } from './useNewTask';

const NO_DATE = {
  start: null,
  due: null,
  dueTime: null,
  dueZone: null,
  repeat: null,
  repeatFrom: 'due',
} as const;
const PLAN = [
  'start',
  'due',
  'dueTime',
  'dueZone',
  'duration',
  'repeat',
  'repeatFrom',
  'reminder',
] as const;

/** Lets the pickers change a task that is still being typed. */
export function newTaskTarget({ fields, args, taken, surroundings, choose }: NewTask): Target {
  const { uid, zone } = surroundings.calendar;
  const task = { ...UNSCHEDULED, ...fields };

  /**
   * One phrase can name several parts of a plan, so the others are kept when it leaves the text. A day
   * that is only implied by a picked time overrules no words.
   */
  function plan(change: Partial<Defaults>, implied?: Pick<Defaults, 'due'>) {
    const isTyped = taken.some((phrase) => PLAN.some((name) => name in phrase.fields));
    const kept = isTyped ? PLAN.map((name) => [name, fields[name]] as const) : [];
    const decided = { ...Object.fromEntries(kept), ...change };
    const isDayChosen = [change, ...taken.map((phrase) => phrase.fields)].some(({ due }) => due);
    choose({ ...decided, ...implied, ...(isDayChosen && { isDayChosen }) }, namesAnyOf(decided));
  }

  return {
    values: { priority: null, ...task, due: fields.due ?? null, dueTime: fields.dueTime ?? null },
    schedule({ due: given, shownIn = zone, ...change }) {
      const { start, dueTime, dueZone = null } = change;
      const shown = dueIn(task, shownIn)?.day;
      const day = given ?? (start && shown && start > shown ? start : undefined);
      if (given === null) plan({ ...change, ...NO_DATE });
      else if (dueTime === undefined)
        plan({
          ...change,
          ...(day && { due: change.repeat ? day : dateShownAs(task, day, zone) }),
        });
      else if (day) plan({ ...change, due: day, dueZone });
      else {
        const next = dueTime && nextDayAt(dueTime, surroundings, { ...task, ...change, dueZone });
        plan({ ...change, dueZone }, { due: shown ?? next });
      }
    },
    edit: choose,
    toggleLabel(name) {
      const others = (args.labels ?? []).filter((label) => label !== name);
      choose(
        { labels: fields.labels?.includes(name) ? others : [...others, name] },
        ({ labels }) => labels?.includes(name) === true,
      );
    },
    remind(reminder, moment = {}) {
      const { due, dueTime } = reminderAt(moment, fields, zone) ?? {};
      if (!dueTime || fields.dueTime) plan({ reminder });
      else plan({ reminder, dueTime, due: due ?? nextDayAt(dueTime, surroundings, fields) });
    },
    move({ pid = fields.pid, section }) {
      const elsewhere = pid !== fields.pid && { assignee: assigneeElsewhere(fields, uid) };
      choose({ pid, section, parent: null, ...elsewhere });
    },
  };
}
