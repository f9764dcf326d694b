import { groupedBy } from '../../base/groupedBy';
import { addExtra, addLabel, Draft } from '../draft';
import { keyOf } from '../reading/headers';
import { Table } from '../reading/table';
import { readList, readState } from '../reading/values';
import type { Found } from './cells';

// Some apps' tables have rows that are no tasks, or leave out rows that are.

const ASANA_PLACEHOLDER = /^(\(no section\)|untitled section)$/i;

export function withAsanaSections(rows: Found[], table: Table): Found[] {
  let heading = '';
  return rows.filter((found) => {
    const { task, parent, project } = found;
    const [first = '', ...others] = readList(project);
    found.project = first;
    addExtra(task, 'Also in', others.join(', '));
    if (ASANA_PLACEHOLDER.test(found.section)) found.section = '';
    if (table.has('Section/Column') || parent) return true;
    // In exports without a section column, a title that ends in a colon stands for a section.
    const isHeading = task.descr.endsWith(':') && !task.notes && !task.due;
    found.section = heading = isHeading ? task.descr.slice(0, -1) : heading;
    return !isHeading;
  });
}

/** A project has a row of its own, whose other cells become its description. */
export function withOmniFocusProjects(rows: Found[], table: Table, draft: Draft): Found[] {
  return rows.filter(({ row, task }) => {
    const flag = readState(table.cell(row, 'Flagged'));
    if (flag === 'done') addLabel(task, 'flagged');
    task.extras = task.extras?.filter(
      ([name, value]) => !(flag && /^Flagged$/i.test(name)) && !/^(Action|active)$/i.test(value),
    );
    if (!/^project$/i.test(table.cell(row, 'Type'))) return true;
    const facts = table
      .others(row, ['Task ID', 'Type', 'Name', 'Flagged'])
      .filter(([, value]) => value !== 'active');
    draft.project(task.descr).descr = facts.map(([name, value]) => `${name}: ${value}`).join('\n');
    return false;
  });
}

/** The file of subtasks only names their tasks, so those are made from the names. */
export function withKanboardParents(rows: Found[], table: Table): Found[] {
  for (const { task } of rows)
    task.extras = task.extras?.filter(
      ([name, value]) => value !== '0' && keyOf(name) !== keyOf('Task Title'),
    );
  if (!table.has('Subtask Id')) return rows;
  return [...groupedBy(rows, ({ id }) => id)].flatMap(([id, subtasks]) => {
    const first = subtasks[0] as Found;
    const task = { line: first.row.line, descr: table.cell(first.row, 'Task Title') };
    return [{ ...first, task }, ...subtasks.map((found) => ({ ...found, id: '', parent: id }))];
  });
}
