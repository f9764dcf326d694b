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
    const isNamed = (name: string) => taken.some((phrase) => name in phrase.fields);
    const typed = PLAN.some(isNamed) ? PLAN : [];
    // What only the box has given is no pick, and must not go along to another place of a calendar.
    // The day is kept anyway, since a time needs one on every page that shares the draft.
    const kept = typed.filter(
      (name) => name === 'due' || isNamed(name) || fields[name] !== args[name],
    );
    const valuesOf = (names: readonly (typeof PLAN)[number][]) => ({
      ...Object.fromEntries(names.map((name) => [name, fields[name]])),
      ...change,
    });
    const isDayChosen = [change, ...taken.map((phrase) => phrase.fields)].some(({ due }) => due);
    choose(
      { ...valuesOf(kept), ...implied, ...(isDayChosen && { isDayChosen }) },
      namesAnyOf(valuesOf(typed)),
    );
  }

  const target: Target = {
    values: { priority: null, ...task, due: fields.due ?? null, dueTime: fields.dueTime ?? null },
    set({ name, command }, value) {
      if (command === 'form/schedule') target.schedule({ [name]: value });
      else if (name === 'reminder') plan({ reminder: value as number | null });
      else choose({ [name]: value });
    },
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
    toggleLabel(name) {
      const others = (args.labels ?? []).filter((label) => label !== name);
      choose(
        { labels: fields.labels?.includes(name) ? others : [...others, name] },
        ({ labels }) => labels?.includes(name) === true,
      );
    },
    remindAt(moment, reminder) {
      const { due, dueTime } = reminderAt(moment, fields, zone) ?? {};
      if (!dueTime || fields.dueTime) plan({ reminder });
      else plan({ reminder, dueTime, due: due ?? nextDayAt(dueTime, surroundings, fields) });
    },
    move({ pid = fields.pid, section }) {
      const elsewhere = pid !== fields.pid && { assignee: assigneeElsewhere(fields, uid) };
      choose({ pid, section, parent: null, ...elsewhere });
    },
  };
  return target;
}
