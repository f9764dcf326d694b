import { addDays, monthGrid, startOfWeek } from '../../domain/dates/days';
import type { Calendar } from '../../domain/dates/wording';
import type { FilterContext } from '../../domain/filter/context';
import { filterParser } from '../../domain/filter/parser';
import { END, type Condition } from '../../domain/lists/conditions';
import { PAGE_ROWS } from '../../domain/lists/lists';
import {
  HAS_DUE_DATE,
  IS_TOP_LEVEL,
  isDueBefore,
  isDueOn,
  isForToday,
  isOverdue,
  isUpcoming,
} from '../../domain/lists/namedConditions';
import { LIST_START } from '../../domain/lists/order';
import { translateParameters } from '../../domain/lists/queryParameters';
import { narrowQuery, type TaskQuery } from '../../domain/lists/taskQuery';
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
  const { group: groupBy } = options;
  const query = { ...queryOf(options, calendar), pid, bySection: true, groupBy };
  // Under a filter or in groups a subtask is shown by itself, since its parent may be elsewhere.
  const isOutline = !isFiltered(options) && !groupBy && query.show !== 'completed';
  return { ...windowOf(isOutline ? narrowQuery(query, IS_TOP_LEVEL) : query, options), isOutline };
}

/** The first column is for the tasks in no section. */
export function columnWindows(
  project: Project,
  options: Options,
  calendar: FilterContext,
): TaskWindow[] {
  const { query } = listWindow(project.pid, { ...options, group: undefined }, calendar);
  const sections = ['', ...sectionsOf(project).map(({ sid }) => sid)];
  const size = Math.max(
    FEWEST_COLUMN_ROWS,
    Math.ceil(PAGE_ROWS / Math.max(1, sections.length - 1)),
  );
  return sections.map((sid) => ({
    query: narrowQuery(query, ['sid', sid]),
    after: LIST_START,
    size,
  }));
}

/** The timeline has a row for each task with a start or a date, and keeps the others at hand. */
export function timelineWindows(
  pid: string,
  options: Options,
  calendar: FilterContext,
): [dated: TaskWindow, undated: TaskWindow] {
  const query = { ...queryOf(options, calendar), pid, bySection: true };
  const isDated: Condition = ['or', HAS_DUE_DATE, ['start', '', END]];
  return [
    windowOf(narrowQuery(query, isDated), options),
    { query: narrowQuery(query, ['not', isDated]), after: LIST_START, size: UNDATED_ROWS },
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
  const runsIn: Condition = ['and', isDueBefore(first), ['end', first, END]];
  return calendarWindow(queryOf(options, calendar), first, addDays(first, 6), runsIn);
}

/** A repeat that is due earlier may come again within the days, and a task that is due later be underway. */
function calendarWindow(
  query: TaskQuery,
  first: string,
  last: string,
  ...others: Condition[]
): TaskWindow {
  const repeats: Condition = ['and', ['is', 'recurring'], isDueBefore(first)];
  const underway: Condition = [
    'and',
    ['start', '', last + END],
    ['or', ['start', first, END], ['due', first, END]],
  ];
  const shown = narrowQuery({ ...query, sort: 'due' }, [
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
  // Upcoming holds only dated tasks, so it ignores a request for undated ones.
  const due = kind === 'upcoming' && options.due === 'none' ? undefined : options.due;
  const query: TaskQuery = {
    ...queryOf({ ...options, due }, calendar),
    sort: options.sort ?? 'due',
    groupBy: options.group,
  };
  const queries: Record<CrossProjectKind, TaskQuery> = {
    today: narrowQuery(query, isForToday(calendar.today)),
    upcoming: narrowQuery({ ...query, sort: 'due' }, isUpcoming(calendar.today)),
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
  const { uid, zone } = context;
  const query = translateParameters({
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
  });
  return due === undefined ? query : narrowQuery(query, translateDueOption(due, context));
}

function translateDueOption(due: string, context: FilterContext): Condition {
  const { today } = context;
  switch (due) {
    case 'overdue':
      return isOverdue(context);
    case 'none':
      return ['not', HAS_DUE_DATE];
    case 'week':
      return ['due', today, addDays(today, 7)];
    default:
      return isDueOn(due === 'today' ? today : due);
  }
}

function windowOf(query: TaskQuery, { after = LIST_START }: Options): TaskWindow {
  return { query, after, size: PAGE_ROWS };
}
