import { readLength } from '../../../client/domain/dates/lengths';
import type { Draft, DraftComment } from '../draft';
import { readMoment } from '../reading/dates';
import { readStamp } from '../reading/schedules';
import type { Table } from '../reading/table';
import { readDone } from '../reading/values';
import { readColumns } from './columns';

/** These columns are Jira's own bookkeeping, which would fill the notes of every task. */
const INTERNAL =
  /^((Assignee|Reporter|Creator|Watchers|Project lead) Id|Project (key|type|lead)|Last Viewed|Work Ratio|Parent summary)$/i;

export function readJira(table: Table, draft: Draft): void {
  const isLinkedByKey = !table.has('Parent') && !table.has('Parent id');
  readColumns(table, draft, {
    uses: {
      Summary: 'title',
      ...Object.fromEntries(
        table.headers.filter((name) => INTERNAL.test(name)).map((name) => [name, 'skip']),
      ),
      'Issue id': 'id',
      ...(isLinkedByKey && { 'Parent key': 'parent' }),
      Status: 'section',
      'Status Category': 'done',
      Resolved: 'completedAt',
      'Project name': 'project',
      'Parent id': 'parent',
      Parent: 'parent',
    },
    adjust(found, row) {
      const { task } = found;
      found.project ||= table.cell(row, 'Issue key').replace(/-\d+$/, '');
      if (isLinkedByKey) found.id = table.cell(row, 'Issue key');
      const resolution = table.cell(row, 'Resolution');
      const isResolved = resolution !== '' && !/^unresolved$/i.test(resolution);
      if (!table.has('Status Category'))
        task.completed ||= isResolved || readDone(found.section) === true;
      const taken = (header: RegExp, take: (value: string) => unknown) =>
        (task.extras = task.extras?.filter(([name, value]) => !header.test(name) || !take(value)));
      // Jira writes an estimate in seconds.
      taken(
        /^Original estimate$/i,
        (value) => (task.duration = readLength(`${Number(value) / 60}`)),
      );
      taken(
        /^Custom field \(Start date\)$/i,
        (value) => (task.start = readMoment(value, draft.options.dateOrder)?.day),
      );
      task.comments = task.comments?.map(({ body }) => commentIn(body, draft));
      return true;
    },
  });
}

/** Jira writes a comment as its date, its author's id and its text, joined by semicolons. */
function commentIn(cell: string, draft: Draft): DraftComment {
  const [date = '', authorName, ...text] = cell.split(';');
  const createdAt = readStamp(draft, date, draft.options.dateOrder);
  return createdAt && text.length > 0
    ? { body: text.join(';'), authorName, createdAt }
    : { body: cell };
}
