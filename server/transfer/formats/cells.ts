import { readLength } from '../../../client/domain/dates/lengths';
import { isZone } from '../../../client/domain/dates/zones';
import type { ColumnUse } from '../../../client/domain/transfer';
import { addExtra, addLabel, type Draft, type DraftTask } from '../draft';
import {
  hasTimeOfDay,
  looksLikeDate,
  readMoment,
  readTime,
  type DateOrder,
} from '../reading/dates';
import type { Row } from '../reading/grid';
import { readPhrase, takePhrase } from '../reading/phrases';
import { readStamp, takeDue, takeRepeat, takeStart } from '../reading/schedules';
import { NEEDS_GUARD, type Table } from '../reading/table';
import { readList, readPriority, readState, type State } from '../reading/values';

/** Holds a row's task, and the names by which the row says where that belongs. */
export interface Found extends Record<
  'project' | 'section' | 'id' | 'parent' | 'outline' | 'blockedBy',
  string
> {
  row: Row;
  task: DraftTask;
  subtasks: DraftTask[];
  isArchived?: boolean;
  /** This is set if a column of states says either way. That overrules a date of completion. */
  isDone?: boolean;
}

/** Holds what only a whole column shows about its cells. */
interface ColumnStyle {
  name: string;
  order?: DateOrder | undefined;
  isInstant: boolean;
  /** This number means that a task is complete. */
  whole: number;
}

interface Cell extends ColumnStyle {
  text: string;
  zone: string;
}

/** Copies a cell into the row's task, and returns false if its text is not understood. */
type Take = (found: Found, cell: Cell, draft: Draft) => unknown;

const DATED: ColumnUse[] = [
  'due',
  'start',
  'repeatStart',
  'created',
  'updated',
  'completedAt',
  'done',
];
const NOTHING = /^(-+|—|–|n\/?a|null|none|#n\/a)$/i;

/**
 * These apply in the order listed. The title comes first so that warnings can name it, and a time
 * comes after its date.
 */
const TAKES: Record<ColumnUse, Take> = {
  title: ({ task }, { text }) => (task.descr = [task.descr, text].filter(Boolean).join(' ')),
  notes: ({ task }, { text }) => (task.notes = task.notes ? `${task.notes}\n\n${text}` : text),
  project: (found, { text }) => (found.project = text),
  section: (found, { text }) => (found.section = text),
  id: (found, { text }) => (found.id = text),
  parent: (found, { text }) => (found.parent = text),
  blockedBy: (found, { text }) => (found.blockedBy = text),
  zone: (_found, { text }) => isZone(text),
  outline: (found, { text }) => (found.outline = text),
  due({ task }, cell, draft) {
    const phrase =
      /\p{L}{3}/u.test(cell.text) && !looksLikeDate(cell.text) && readPhrase(draft, cell.text);
    if (phrase) takePhrase(draft, task, cell.text, phrase);
    else takeDue(draft, task, cell.text, cell);
  },
  time({ task }, { text, zone }) {
    const dueTime = task.due && readTime(text);
    return Boolean(dueTime && Object.assign(task, { dueTime, dueZone: zone }));
  },
  start: ({ task }, { text, ...cell }, draft) => takeStart(draft, task, text, cell),
  duration({ task }, { text, name }) {
    // A bare number could be days, hours or points, so it needs a header that names its unit.
    const unit = /^[\d.,]+$/.test(text) ? /\b(min|h|d)(ute|our|r|ay)?s?\b/i.exec(name)?.[1] : '';
    task.duration = unit === undefined ? null : readLength(text + unit);
    if (!task.duration) addExtra(task, name, text);
  },
  repeat: ({ task }, { text }, draft) => takeRepeat(draft, task, text),
  repeatStart: ({ task }, { text, order }) =>
    Boolean((task.repeatStart = readMoment(text, order)?.day)),
  repeatFrom: ({ task }, { text }) =>
    (task.repeatFrom = /^compl/i.test(text) ? 'completion' : 'due'),
  priority: ({ task }, { text }) => (task.priority = readPriority(text)) !== undefined,
  labels: ({ task }, { text }) => (task.labels = [...(task.labels ?? []), ...readList(text)]),
  comment: ({ task }, { text }) => (task.comments ??= []).push({ body: text }),
  created: ({ task }, { text, order }, draft) =>
    Boolean((task.createdAt = readStamp(draft, text, order))),
  updated: ({ task }, { text, order }, draft) =>
    Boolean((task.updatedAt = readStamp(draft, text, order))),
  completedAt: ({ task }, { text, order }, draft) =>
    (task.completed = Boolean((task.completedAt = readStamp(draft, text, order)))),
  done(found, { text, name, order, whole }, draft) {
    const state = readState(text, whole);
    const stamp = !state && readStamp(draft, text, order);
    if (stamp) found.task.completedAt = stamp;
    else if (state !== 'done' && state !== 'open') addExtra(found.task, name, text);
    takeState(found, stamp ? 'done' : state);
  },
  status(found, { text }) {
    found.section = text;
    if (found.isDone === undefined && !found.task.completed) takeState(found, readState(text));
  },
  archived: (found, { text }) =>
    (found.isArchived = looksLikeDate(text) || readState(text) === 'done') ||
    readState(text) === 'open',
  subtasks({ task, subtasks }, { text }) {
    for (const descr of text.split(/[;\n]/))
      if (descr.trim()) subtasks.push({ line: task.line, descr: descr.trim(), parent: task });
  },
  assignee({ task }, { text, name }, draft) {
    draft.noteAssignees(task, name, readList(text));
  },
  extra: ({ task }, { text, name }) => addExtra(task, name, text),
  skip: () => true,
};

/** Returns the function that reads one row. That gives null for a row with only an unticked box. */
export function cellTaker(
  table: Table,
  draft: Draft,
  uses: ColumnUse[],
  { isVerbatim = false, hasInstants = false }: { isVerbatim?: boolean; hasInstants?: boolean },
): (row: Row) => Found | null {
  const sequence = Object.keys(TAKES);
  const styles = stylesOf(table, draft, uses, hasInstants);
  const columns = uses
    .map((use, index) => ({ use, index }))
    .sort((a, b) => sequence.indexOf(a.use) - sequence.indexOf(b.use));
  const zoneColumn = uses.indexOf('zone');

  return (row) => {
    const { line, cells } = row;
    const found: Found = {
      row,
      task: { line, descr: '' },
      subtasks: [],
      outline: '',
      project: '',
      section: '',
      id: '',
      parent: '',
      blockedBy: '',
    };
    const named = cells[zoneColumn]?.trim() ?? '';
    const zone = isZone(named) ? named : draft.user.zone;
    const beyond = cells
      .slice(uses.length)
      .map((_, at) => ({ use: 'extra' as const, index: uses.length + at }));
    for (const { use, index } of beyond.length > 0 ? [...columns, ...beyond] : columns) {
      const text = unguarded(isVerbatim ? (cells[index] ?? '') : (cells[index]?.trim() ?? ''));
      if (!text || (!isVerbatim && use !== 'title' && use !== 'notes' && NOTHING.test(text)))
        continue;
      const style = styles[index] ?? { name: table.headerAt(index), isInstant: false, whole: 1 };
      if (TAKES[use](found, { ...style, text, zone }, draft) === false)
        draft.setAside(found.task, style.name, text);
    }
    if (found.isDone !== undefined) found.task.completed = found.isDone;
    const { line: _, descr, completed, ...others } = found.task;
    return descr || completed || found.section || Object.keys(others).length > 0 ? found : null;
  };
}

function stylesOf(
  table: Table,
  draft: Draft,
  uses: ColumnUse[],
  hasInstants: boolean,
): ColumnStyle[] {
  const orders = new Map<number, DateOrder | undefined>();
  for (const use of DATED) {
    const known = [...orders.values()].find(Boolean);
    for (const [index, each] of uses.entries())
      if (each === use) orders.set(index, table.dateOrderAt(index, draft, known));
  }
  return uses.map((use, index) => {
    const [order, values] = [
      orders.get(index),
      orders.has(index) ? table.valuesAt(index, Infinity) : [],
    ];
    const isTimedInUtc = (text: string) => {
      const moment = readMoment(text, order);
      return moment?.offset === 'Z' && hasTimeOfDay(moment);
    };
    return {
      name: table.headerAt(index),
      order,
      isInstant: hasInstants || ((use === 'due' || use === 'start') && values.some(isTimedInUtc)),
      whole:
        use === 'done' && values.some((text) => Number(text) > 5 && Number(text) <= 100) ? 100 : 1,
    };
  });
}

/** Of several columns of states, one that says "done" is enough. */
function takeState(found: Found, state: State | undefined): void {
  if (state === 'cancelled') addLabel(found.task, 'cancelled');
  else if (state) found.isDone = found.isDone === true || state === 'done';
}

function unguarded(text: string): string {
  return text.startsWith("'") && NEEDS_GUARD.test(text) ? text.slice(1) : text;
}
