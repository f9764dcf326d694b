import { missing } from '../../client/domain/commands/lookups';
import { inboxId } from '../../client/domain/projects';
import { repeatEngine } from '../../client/domain/repeats/occurrences';
import type { ExportFormat } from '../../client/domain/transfer';
import { inPieces } from '../base/timeSlice';
import type { Database } from '../db/database';
import { readContents, type Contents } from './writing/contents';
import { writeCsv } from './writing/csv';
import { writeICalendar } from './writing/icalendar';
import { writeJson } from './writing/json';
import { writeTodoTxt } from './writing/todoTxt';

const WRITERS: Record<
  ExportFormat,
  [extension: string, write: (contents: Contents) => Iterable<string>]
> = {
  json: ['json', writeJson],
  csv: ['csv', writeCsv],
  ics: ['ics', writeICalendar],
  todotxt: ['txt', writeTodoTxt],
};

/** Exports one project or, without `pid`, all that the user may see. */
export async function exportFile(
  database: Database,
  uid: string,
  { format, pid }: { format: ExportFormat; pid?: string | undefined },
): Promise<{ filename: string; content: AsyncIterable<string> }> {
  const contents = await readContents(database, uid, pid);
  const [first] = contents.projects;
  if (pid && !first && pid !== inboxId(uid)) throw missing('project');
  if (format === 'ics') await repeatEngine.load();
  const [extension, write] = WRITERS[format];
  const name = pid
    ? (first?.project.name ?? 'Inbox')
    : `lockstep-${new Date().toISOString().slice(0, 10)}`;
  const plain = Array.from(name.replace(/[/\\\p{Cc}]/gu, '_'))
    .slice(0, 100)
    .join('');
  return { filename: `${plain}.${extension}`, content: inPieces(write(contents)) };
}
