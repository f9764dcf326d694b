import { readLength } from '../../../client/domain/dates/lengths';
import { isZone } from '../../../client/domain/dates/zones';
import type { ColumnUse } from '../../../client/domain/transfer';
import { quote } from '../../../client/domain/values/text';
import { addExtra, type Draft, type DraftTask } from '../draft';
import { readMoment, readTime, type DateOrder } from '../reading/dates';
import type { Row } from '../reading/grid';
import { readPhrase, readStamp, takeDue, takeRepeat, takeStart } from '../reading/schedules';
import { NEEDS_GUARD, type Table } from '../reading/table';
import { readDone, readList, readPriority } from '../reading/values';

/** Holds a row's task, and the names by which the row says where that belongs. */
export interface Found extends Record<
  'project' | 'section' | 'id' | 'parent' | 'blockedBy',
  string
> {
  task: DraftTask;
}

interface Cell {
  text: string;
  name: string;
  order: DateOrder | undefined;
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
  due({ task }, cell, draft) {
    const phrase =
      /\p{L}{3}/u.test(cell.text) &&
      !readMoment(cell.text, cell.order) &&
      readPhrase(draft, cell.text);
    if (phrase) draft.warn(task.line, `${quote(cell.text)} was counted from today.`);
    if (phrase) Object.assign(task, phrase);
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
  done({ task }, { text, name, order }, draft) {
    const isDone = readDone(text);
    const stamp = isDone === undefined ? readStamp(draft, text, order) : undefined;
    if (stamp) Object.assign(task, { completed: true, completedAt: stamp });
    else if (isDone === undefined) addExtra(task, name, text);
    else task.completed = isDone;
  },
  extra: ({ task }, { text, name }) => addExtra(task, name, text),
  skip: () => true,
};

/** Returns the function that reads one row. That gives null for a row with only an unticked box. */
export function cellTaker(
  table: Table,
  draft: Draft,
  uses: ColumnUse[],
  isVerbatim = false,
): (row: Row) => Found | null {
  const sequence = Object.keys(TAKES);
  const orders = new Map<number, DateOrder | undefined>();
  for (const use of DATED) {
    const known = [...orders.values()].find(Boolean);
    for (const [index, each] of uses.entries())
      if (each === use) orders.set(index, table.dateOrderAt(index, draft, known));
  }
  const columns = uses
    .map((use, index) => ({ use, index }))
    .sort((a, b) => sequence.indexOf(a.use) - sequence.indexOf(b.use));
  const zoneColumn = uses.indexOf('zone');

  return ({ line, cells }) => {
    const found: Found = {
      task: { line, descr: '' },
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
      const name = table.headerAt(index);
      if (TAKES[use](found, { text, name, zone, order: orders.get(index) }, draft) === false)
        draft.setAside(found.task, name, text);
    }
    const { line: _, descr, completed, ...others } = found.task;
    return descr || completed || found.section || Object.keys(others).length > 0 ? found : null;
  };
}

function unguarded(text: string): string {
  return text.startsWith("'") && NEEDS_GUARD.test(text) ? text.slice(1) : text;
}
