import type { ImportFormat } from '../../../client/domain/transfer';
import { keyOf } from '../reading/headers';
import { Table } from '../reading/table';
import type { Found } from './cells';
import type { Dialect } from './columns';
import { JIRA } from './jira';
import { withAsanaSections, withKanboardParents, withOmniFocusProjects } from './specialRows';

export interface TableFormat extends Dialect {
  /** A table is in this format if it has all the headers of one of these lists. */
  marks: string[][];
}

/** Columns that are not named here get the use that their header has in any table. */
export const TABLE_FORMATS: Partial<Record<ImportFormat, TableFormat>> = {
  jira: JIRA,
  linear: {
    marks: [
      ['Team', 'Cycle Number'],
      ['ID', 'Title', 'Status', 'Parent issue'],
    ],
    uses: {
      Status: 'status',
      Completed: 'completedAt',
      Team: 'extra',
      Started: 'extra',
      Triaged: 'extra',
      Canceled: 'extra',
    },
    internal: /^(Project ID|UUID|Cycle (Start|End)|Project Milestone ID)$/i,
    adjust: each((found, table) => (found.project ||= table.cell(found.row, 'Team'))),
  },
  'trello-csv': {
    marks: [['Card Name', 'List Name', 'Board Name']],
    uses: {
      'Card Name': 'title',
      'Card Description': 'notes',
      'Board Name': 'project',
      'List Name': 'section',
      'Due Complete': 'done',
      'Last Activity Date': 'updated',
      'Card ID': 'id',
    },
    internal: /^((List|Board) ID|Vote Count|Attachment Count)$/i,
    hasInstants: true,
    adjust: each(({ task }) => {
      // A label is written as "Name (green)", and as "(green)" if it has no name.
      task.labels = task.labels?.map((label) =>
        label.replace(/\s\([a-z_]+\)$/, '').replace(/^\(([a-z_]+)\)$/, '$1'),
      );
      task.extras = task.extras?.filter(([, value]) => value !== '0');
    }),
  },
  planner: {
    marks: [['Task Name', 'Bucket Name', 'Progress']],
    uses: { 'Checklist Items': 'subtasks', Late: 'extra' },
    adjust: each((found, table) => {
      found.project ||=
        table.above.find(({ cells }) => keyOf(cells[0] ?? '') === keyOf('Plan name'))?.cells[1] ??
        '';
      // The file says how many items are ticked, but not which.
      const ticked = parseInt(table.cell(found.row, 'Completed Checklist Items'));
      for (const subtask of found.subtasks)
        subtask.completed = ticked === found.subtasks.length || found.task.completed;
    }),
  },
  omnifocus: {
    marks: [['Task ID', 'Type', 'Name', 'Project']],
    uses: { 'Task ID': 'outline', Type: 'extra', Context: 'labels' },
    hasInstants: true,
    adjust: withOmniFocusProjects,
  },
  kanboard: {
    marks: [
      ['Swimlane', 'Column', 'Complexity'],
      ['Subtask Id', 'Task Id', 'Task Title'],
    ],
    // Each team decides for itself whether a high number is a high priority.
    uses: {
      Title: 'title',
      Priority: 'extra',
      'Assignee Username': 'assignee',
      'Task Title': 'extra',
    },
    internal: /^(Position|Creator|Subtask Id)$/i,
    adjust: withKanboardParents,
  },
  asana: {
    marks: [
      ['Section/Column'],
      ['Projects'],
      ['Parent task'],
      ['Assignee Email'],
      ['Created At', 'Completed At'],
    ].map((own) => ['Task ID', 'Name', ...own]),
    uses: { Name: 'title', Status: 'extra' },
    adjust: withAsanaSections,
  },
};

function each(change: (found: Found, table: Table) => unknown): Dialect['adjust'] {
  return (rows, table) => {
    for (const found of rows) change(found, table);
    return rows;
  };
}
