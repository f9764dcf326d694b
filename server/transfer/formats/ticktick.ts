import { msg } from '@lingui/core/macro';
import { minutesFrom } from '../../../client/domain/calendars/hours';
import { DAY_MS } from '../../../client/domain/dates/days';
import { isZone, wallAt } from '../../../client/domain/dates/zones';
import type { Priority } from '../../../client/domain/rows';
import type { ColumnUse } from '../../../client/domain/transfer';
import { normalizeText, shorten } from '../../../client/domain/values/text';
import { minutesBefore } from '../../icalendar/durations';
import { addExtra, linkParents, sectionIn, type Draft, type DraftTask } from '../draft';
import { readMoment, stampOf } from '../reading/dates';
import type { Row } from '../reading/grid';
import { isTrue } from '../reading/json';
import { readStamp, takeDue, takeRepeat, takeStart } from '../reading/schedules';
import type { Table } from '../reading/table';
import { readList } from '../reading/values';
import { listFixedColumns } from './columns';

const PRIORITIES: Record<number, Priority | null> = { 0: null, 1: 'low', 3: 'medium', 5: 'high' };
const CHECKLIST_ITEM = /^([▫▪])(.*)\n?/gm;

const USES: Record<string, ColumnUse> = {
  'Folder Name': 'project',
  'List Name': 'project',
  Title: 'title',
  Tags: 'labels',
  Content: 'notes',
  'Start Date': 'start',
  'Due Date': 'due',
  Reminder: 'due',
  Repeat: 'repeat',
  Priority: 'priority',
  Status: 'done',
  'Created Time': 'created',
  'Completed Time': 'completedAt',
  Timezone: 'zone',
  'Is All Day': 'time',
  'Column Name': 'section',
  'Column Order': 'section',
  taskId: 'id',
  parentId: 'parent',
};

export function readTickTick(table: Table, draft: Draft): void {
  listFixedColumns(table, draft, USES, 'skip');
  const byId = new Map<string, DraftTask>();
  const links: [DraftTask, string][] = [];
  const folders = new Set<string>();
  const numberAt = (row: Row, name: string) => Number(table.cell(row, name)) || 0;
  const nameOf = (row: Row) => table.cell(row, 'List Name');

  for (const row of table.rows) {
    const [project, folder] = [draft.project(nameOf(row)), table.cell(row, 'Folder Name')];
    if (folder && !folders.has(nameOf(row))) project.descr = `Folder: ${folder}`;
    folders.add(nameOf(row));
  }
  for (const row of table.rows.toSorted(
    (a, b) => numberAt(a, 'Column Order') - numberAt(b, 'Column Order'),
  ))
    sectionIn(draft.project(nameOf(row)), table.cell(row, 'Column Name'));

  for (const row of table.rows.toSorted((a, b) => numberAt(a, 'Order') - numberAt(b, 'Order'))) {
    const project = draft.project(nameOf(row));
    const task = draft.add(project, taskIn(row, table, draft));
    task.section = sectionIn(project, table.cell(row, 'Column Name'));
    byId.set(table.cell(row, 'taskId'), task);
    if (table.cell(row, 'parentId')) links.push([task, table.cell(row, 'parentId')]);
    for (const [, box, descr = ''] of table.cell(row, 'Content').matchAll(CHECKLIST_ITEM))
      draft.add(project, {
        line: row.line,
        descr: descr.trim(),
        completed: box === '▪',
        parent: task,
      });
  }
  linkParents(draft, links, (id) => byId.get(id));
}

function taskIn(row: Row, table: Table, draft: Draft): DraftTask {
  const cell = (name: string) => table.cell(row, name);
  const numberAt = (name: string) => Number(normalizeText(cell(name), 'NFKC').replace('−', '-'));
  const status = numberAt('Status');
  const task: DraftTask = {
    line: row.line,
    descr: cell('Title'),
    notes: cell('Content').replace(CHECKLIST_ITEM, '').trim(),
    labels: readList(cell('Tags')),
    priority: PRIORITIES[numberAt('Priority')],
    // An open task can have a time of completion, from its last occurrence.
    completed: status > 0,
    completedAt: readStamp(draft, cell('Completed Time')),
    createdAt: readStamp(draft, cell('Created Time')),
  };
  if (task.priority === undefined) draft.setAside(task, 'Priority', cell('Priority'));
  if (Number.isNaN(status)) draft.setAside(task, 'Status', cell('Status'));
  if (status < 0) {
    task.labels?.push('abandoned');
    draft.warn(
      row.line,
      msg`“${{ title: shorten(task.descr) }}” was abandoned. It is open, with that label.`,
    );
  }

  const zone = isZone(cell('Timezone')) ? cell('Timezone') : draft.user.zone;
  const date = cell('Due Date') || cell('Start Date');
  const moment = readMoment(date);
  if (moment?.time) {
    // An all-day date is its local midnight, written in UTC.
    const { day, time } = wallAt(Date.parse(stampOf(moment, zone)), zone);
    const isAllDay = isTrue(cell('Is All Day')) || (!cell('Is All Day') && time === '00:00');
    // Without the zone, the nearest midnight in UTC is on the same date.
    const nearest = new Date(Date.parse(stampOf(moment, zone)) + DAY_MS / 2)
      .toISOString()
      .slice(0, 10);
    const isZoneless = isAllDay && moment.offset === 'Z' && !isZone(cell('Timezone'));
    Object.assign(
      task,
      { due: isZoneless ? nearest : day },
      !isAllDay && { dueTime: time, dueZone: zone },
    );
  } else {
    takeDue(draft, task, date);
  }
  if (cell('Start Date') !== date) takeBeginning(task, cell('Start Date'), zone, draft);
  takeRepeat(draft, task, cell('Repeat'));
  task.reminder = minutesBefore(cell('Reminder'));
  if (task.reminder === null) addExtra(task, 'Reminder', cell('Reminder'));
  return task;
}

/** TickTick writes a block of time as its start and its end. Within one day, that is a time and a length. */
function takeBeginning(task: DraftTask, text: string, zone: string, draft: Draft): void {
  const moment = readMoment(text);
  const first = moment && wallAt(Date.parse(stampOf(moment, zone)), zone);
  if (first && first.day === task.due && task.dueTime && first.time < task.dueTime) {
    task.duration = minutesFrom(first, { day: task.due, time: task.dueTime }, zone);
    task.dueTime = first.time;
  } else {
    takeStart(draft, task, first ? `${first.day}T${first.time}` : text);
  }
}
