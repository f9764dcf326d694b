import { NEEDS_GUARD } from '../reading/table';
import { sectionNameOf, type Contents } from './contents';

/** "ID" must not come first, because Excel takes it for the start of another format. */
const FIRST_HEADERS =
  'Project,Section,Title,Notes,Done,Due,Due time,Due zone,Repeat,Repeat start,Repeat from,Priority,Labels,Assignee,Comments,Created,Completed at,Id,Parent';
/** New columns go at the end, so that a program that reads by position keeps working. */
const CSV_HEADERS = [...FIRST_HEADERS.split(','), 'Start', 'Length', 'Waits for'];

/** Tells whether a table was written by this release of Lockstep or an earlier one. */
export function isOwnCsv(headers: string[]): boolean {
  return [FIRST_HEADERS, CSV_HEADERS.join()].includes(headers.join());
}

/** Writes CSV with the byte-order mark and the line ends that Excel needs. */
export function* writeCsv({ projects }: Contents): Generator<string> {
  yield `\uFEFF${rowOf(CSV_HEADERS)}`;
  for (const { project, entries } of projects) {
    for (const { task, comments } of entries) {
      yield rowOf([
        project.name,
        sectionNameOf(project, task),
        task.descr,
        task.notes,
        task.completedAt ? 'yes' : 'no',
        task.due,
        task.dueTime,
        task.dueZone,
        task.repeat,
        task.repeatStart,
        task.repeat && task.repeatFrom,
        task.priority,
        task.labels.map((name) => (/[",;\n]/.test(name) ? quoted(name) : name)).join(', '),
        project.members.find(({ uid }) => uid === task.assignee)?.name,
        comments.map(({ authorName, body }) => `${authorName}: ${body}`).join('\n\n'),
        task.createdAt,
        task.completedAt,
        task.tid,
        task.parent,
        task.start,
        task.duration ? `${task.duration} min` : null,
        task.blockedBy.join(', '),
      ]);
    }
  }
}

function rowOf(cells: (string | null | undefined)[]): string {
  return `${cells.map((cell) => cellOf(cell ?? '')).join()}\r\n`;
}

/** A semicolon or a tab is quoted too, since a spreadsheet may be set to split there. */
function cellOf(text: string): string {
  const safe = NEEDS_GUARD.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(safe) ? quoted(safe) : safe;
}

function quoted(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}
