import { COMMENT_PLACE_PATTERN } from '../../domain/comments/comments';
import { isDay } from '../../domain/dates/days';
import { isId } from '../../domain/ids';
import { GROUPS, type GroupBy } from '../../domain/lists/groups';
import { SHOW_CHOICES, type Show } from '../../domain/lists/lists';
import { SORTS, type Sort } from '../../domain/lists/taskQuery';
import { PRIORITIES, type Priority } from '../../domain/rows';

export const PROJECT_VIEWS = ['list', 'board', 'calendar', 'timeline', 'overview'] as const;
export const UPCOMING_VIEWS = ['list', 'week', 'month'] as const;
const DUE_FILTERS = ['overdue', 'today', 'week', 'none'] as const;

/** What a page's query string says. A value that makes no sense counts as absent. */
export interface Options {
  view?: (typeof PROJECT_VIEWS | typeof UPCOMING_VIEWS)[number];
  show?: Show;
  sort?: Sort;
  group?: GroupBy;
  q?: string;
  /** A text in the filter language. */
  filter?: string;
  label?: string;
  /** The task whose subtasks are listed. */
  parent?: string;
  priority?: Priority;
  assignee?: 'me';
  /** This is one of `DUE_FILTERS`, or a day. */
  due?: string;
  month?: string;
  /** The day that a calendar or the timeline is turned to. */
  day?: string;
  /** The timeline shows more than its usual weeks. */
  zoom?: 'months' | 'year';
  /** The week also shows the hours of the night. */
  hours?: 'all';
  /** The position that the list starts after. */
  after?: string;
  /** Ids joined by dots: the tasks that are unfolded in the list, and those folded in the pane. */
  unfold?: string;
  fold?: string;
  /** The task whose pane shows a whole page of comments, and after a "_" the place before which that ends. */
  comments?: string;
  /** These four say what is being edited: a comment, a title, the notes or a new filter, or the new task of a section, or of a day, after which each "T" adds a time and a length. */
  comment?: string;
  rename?: string;
  edit?: 'notes' | 'filter';
  add?: string;
  /** The saved filter that this page was changed from. */
  saved?: string;
}

/** A page of tasks. The pane for one of them is at `base/tid`. */
export interface Address {
  base: string;
  options: Options;
}

const NOTHING_EDITED = { rename: undefined, edit: undefined, comment: undefined, add: undefined };

export function readOptions(query: URLSearchParams): Options {
  const among = <Choice extends string>(name: string, choices: readonly Choice[]) =>
    choices.find((choice) => choice === query.get(name));
  const text = (name: string, isSound = (value: string) => value.trim() !== '') => {
    const value = query.get(name) ?? '';
    return isSound(value) ? value : undefined;
  };
  return {
    view: among('view', [...PROJECT_VIEWS, ...UPCOMING_VIEWS]),
    show: among('show', SHOW_CHOICES),
    sort: among('sort', SORTS),
    group: among('group', GROUPS),
    q: text('q'),
    filter: text('filter'),
    label: text('label'),
    parent: text('parent', isId),
    priority: among('priority', PRIORITIES),
    assignee: among('assignee', ['me']),
    due: among('due', DUE_FILTERS) ?? text('due', isPlannable),
    month: text('month', (month) => isPlannable(`${month}-01`)),
    day: text('day', isPlannable),
    zoom: among('zoom', ['months', 'year']),
    hours: among('hours', ['all']),
    after: text('after', (position) => position.startsWith('0')),
    unfold: text('unfold'),
    fold: text('fold'),
    comments: text('comments'),
    comment: text('comment', isId),
    rename: text('rename', isId),
    edit: among('edit', ['notes', 'filter']),
    add:
      text('add', isId) ??
      text('add', (spot) =>
        isPlannable(spot.replace(/T([01]\d|2[0-3]):[0-5]\d(T[1-9]\d{0,3})?$/, '')),
      ),
    saved: text('saved', isId),
  };
}

/** Returns the page's address with some options changed. Whatever was being edited is closed. */
export function hrefOf({ base, options }: Address, changes: Options = {}, tid?: string): string {
  const all = { ...options, ...NOTHING_EDITED, ...changes };
  const search = new URLSearchParams(entriesOf(all)).toString();
  return `${base}${tid ? `/${tid}` : ''}${search && `?${search}`}`;
}

/** Returns the same page from its start, as it is after a change of view or filter. */
export function restarted({ base, options }: Address): Address {
  return { base, options: { ...options, after: undefined, unfold: undefined, fold: undefined } };
}

/** A view that the page does not have counts as its list. */
export function viewAmong<View extends string>(
  views: readonly View[],
  { view }: Options,
): View | 'list' {
  return views.find((each) => each === view) ?? 'list';
}

export function entriesOf(options: Options): [string, string][] {
  return Object.entries(options).filter((entry): entry is [string, string] => Boolean(entry[1]));
}

/** Returns where a task's page of comments ends, or undefined if the pane shows only the latest few. */
export function commentsBeforeIn({ comments = '' }: Options, tid: string): string | undefined {
  const [subject, before = ''] = comments.split(/_(.*)/);
  return subject === tid && COMMENT_PLACE_PATTERN.test(before) ? before : undefined;
}

export function idsIn(list: string | undefined): string[] {
  return list?.split('.').filter(isId) ?? [];
}

export function toggled(list: string | undefined, tid: string): string {
  const ids = idsIn(list);
  return (ids.includes(tid) ? ids.filter((id) => id !== tid) : [...ids, tid].slice(-100)).join('.');
}

export function isFiltered(options: Options): boolean {
  return filtersIn(options).some(Boolean);
}

/** Returns the values of the options that narrow a page, each in its own place. */
export function filtersIn(options: Options): (string | undefined)[] {
  const { q, filter, label, parent, priority, assignee, due } = options;
  return [q, filter, label, parent, priority, assignee, due];
}

/** Rejects the first and last years, because the weeks around a day must be valid dates too. */
function isPlannable(day: string): boolean {
  return isDay(day) && day > '1001' && day < '9999';
}
