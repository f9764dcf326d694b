import { addDays, monthGrid, startOfWeek } from '../../domain/dates/days';
import type { Calendar } from '../../domain/dates/wording';
import type { FilterContext } from '../../domain/filter/context';
import { filterParser } from '../../domain/filter/parser';
import { END, isForToday, isOverdue, type Condition } from '../../domain/lists/conditions';
import { PAGE_ROWS } from '../../domain/lists/lists';
import { LIST_START } from '../../domain/lists/order';
import type { TaskQuery } from '../../domain/lists/taskQuery';
import { sectionsOf } from '../../domain/projects';
import type { Project } from '../../domain/rows';
import type { TaskWindow } from '../../store/lists/taskWindow';
import { isFiltered, type Options } from './address';

// These functions say which tasks each page shows. A page and its loader both use them, so they
// cannot disagree.

export type CrossProjectKind = 'today' | 'upcoming' | 'search' | 'tasks';

const CALENDAR_ROWS = 500;
const UNDATED_ROWS = 50;
const FEWEST_COLUMN_ROWS = 10;

export function listWindow(pid: string, options: Options, calendar: FilterContext): TaskWindow {
  const query = queryOf(options, calendar);
  // Under a filter or in groups a subtask is shown by itself, since its parent may be elsewhere.
  const { group: groupBy } = options;
  const topLevel = !isFiltered(options) && !groupBy && query.show !== 'completed';
  return windowOf({ ...query, pid, topLevel, bySection: true, groupBy }, options);
}

/** The first column is for the tasks in no section. */
export function columnWindows(
  project: Project,
  options: Options,
  calendar: FilterContext,
): TaskWindow[] {
  const { query } = listWindow(project.pid, { ...options, group: undefined }, calendar);
  const sections = [null, ...sectionsOf(project).map(({ sid }) => sid)];
  const size = Math.max(
    FEWEST_COLUMN_ROWS,
    Math.ceil(PAGE_ROWS / Math.max(1, sections.length - 1)),
  );
  return sections.map((section) => ({ query: { ...query, section }, after: LIST_START, size }));
}

/** The timeline has a row for each task with a start or a date, and keeps the others at hand. */
export function timelineWindows(
  pid: string,
  options: Options,
  calendar: FilterContext,
): [dated: TaskWindow, undated: TaskWindow] {
  const query = { ...queryOf(options, calendar), pid, bySection: true };
  const isDated: Condition = ['or', ['due', '', END], ['start', '', END]];
  return [
    windowOf(meeting(query, isDated), options),
    { query: meeting(query, ['not', isDated]), after: LIST_START, size: UNDATED_ROWS },
  ];
}

/** Without `pid`, the month covers all projects. */
export function monthWindow(
  pid: string | undefined,
  options: Options,
  calendar: FilterContext,
): TaskWindow {
  const days = monthGrid(monthOf(options, calendar), calendar.weekStart);
  return calendarWindow({ ...queryOf(options, calendar), pid }, days[0] ?? '', days.at(-1) ?? '');
}

/** The week also shows the tasks that begin earlier, and whose length runs into it. */
export function weekWindow(options: Options, calendar: FilterContext): TaskWindow {
  const first = startOfWeek(options.day ?? calendar.today, calendar.weekStart);
  const runsIn: Condition = ['and', ['due', '', first], ['end', first, END]];
  return calendarWindow(queryOf(options, calendar), first, addDays(first, 6), runsIn);
}

/** A repeat that is due earlier may come again within the days, and a task that is due later be underway. */
function calendarWindow(
  query: TaskQuery,
  first: string,
  last: string,
  ...others: Condition[]
): TaskWindow {
  const repeats: Condition = ['and', ['is', 'recurring'], ['due', '', first]];
  const underway: Condition = [
    'and',
    ['start', '', last + END],
    ['or', ['start', first, END], ['due', first, END]],
  ];
  const shown = meeting({ ...query, sort: 'due' }, [
    'or',
    ['due', first, last + END],
    repeats,
    underway,
    ...others,
  ]);
  return { query: shown, after: LIST_START, size: CALENDAR_ROWS };
}

export function monthOf({ month, day }: Options, { today }: Calendar): string {
  return month ?? (day ?? today).slice(0, 7);
}

export function crossProjectWindow(
  kind: CrossProjectKind,
  options: Options,
  calendar: FilterContext,
): TaskWindow {
  if (kind === 'upcoming' && options.view === 'week') return weekWindow(options, calendar);
  if (kind === 'upcoming' && options.view === 'month')
    return monthWindow(undefined, options, calendar);
  const tomorrow = addDays(calendar.today, 1);
  const query: TaskQuery = {
    ...queryOf(options, calendar),
    sort: options.sort ?? 'due',
    groupBy: options.group,
  };
  const queries: Record<CrossProjectKind, TaskQuery> = {
    today: meeting(query, isForToday(calendar.today)),
    upcoming: narrowed({ ...query, sort: 'due' }, { dueFrom: tomorrow }),
    search: { ...query, ...searchQuery(options.q ?? '', calendar, options) },
    tasks: query,
  };
  return windowOf(queries[kind], options);
}

export function searchQuery(
  q: string,
  { zone }: Calendar,
  { show, sort }: Options = {},
): TaskQuery {
  return { q, zone, withArchived: true, show: show ?? 'all', sort: sort ?? 'relevance' };
}

function queryOf(options: Options, context: FilterContext): TaskQuery {
  const { show = 'open', sort = 'manual', q, filter, label, parent, priority, due } = options;
  const { uid, today, zone } = context;
  const query: TaskQuery = {
    show,
    sort,
    q,
    label,
    parent,
    priority,
    assignee: options.assignee && uid,
    // A filter with a mistake matches nothing, and the page says why.
    where: filter
      ? (filterParser.get().parseFilter(filter, context).condition ?? ['or'])
      : undefined,
    zone,
    ...dueRange(due, today),
  };
  return due === 'overdue' ? meeting(query, isOverdue(context)) : query;
}

function dueRange(due: string | undefined, today: string): Partial<TaskQuery> {
  switch (due) {
    case undefined:
    case 'overdue':
      return {};
    case 'none':
      return { undated: true };
    case 'today':
      return dueRange(today, today);
    case 'week':
      return { dueFrom: today, dueBefore: addDays(today, 7) };
    default:
      return { dueFrom: due, dueBefore: addDays(due, 1) };
  }
}

function narrowed(query: TaskQuery, range: Pick<TaskQuery, 'dueFrom' | 'dueBefore'>): TaskQuery {
  const sorted = (field: keyof typeof range) => [query[field], range[field]].filter(Boolean).sort();
  return {
    ...query,
    undated: undefined,
    dueFrom: sorted('dueFrom').at(-1),
    dueBefore: sorted('dueBefore')[0],
  };
}

function meeting(query: TaskQuery, condition: Condition): TaskQuery {
  return { ...query, where: query.where ? ['and', query.where, condition] : condition };
}

function windowOf(query: TaskQuery, { after = LIST_START }: Options): TaskWindow {
  return { query, after, size: PAGE_ROWS };
}
