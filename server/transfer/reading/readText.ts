import type { ImportFormat } from '../../../client/domain/transfer';
import type { Draft } from '../draft';
import { readColumns } from '../formats/columns';
import { readDeck } from '../formats/deck';
import { readGitHub } from '../formats/github';
import { readGoogleTasks } from '../formats/googleTasks';
import { readICalendar } from '../formats/icalendar';
import { translateJira } from '../formats/jira';
import { readLockstep } from '../formats/lockstep';
import { readMarkdown } from '../formats/markdown';
import { readOrg } from '../formats/org';
import { TABLE_FORMATS } from '../formats/tables';
import { readTaskPaper } from '../formats/taskpaper';
import { readTaskwarrior } from '../formats/taskwarrior';
import { readTickTick } from '../formats/ticktick';
import { readTodoist } from '../formats/todoist';
import { readTodoTxt } from '../formats/todoTxt';
import { readTrello } from '../formats/trello';
import { readVikunja } from '../formats/vikunja';
import { readWekan } from '../formats/wekan';
import { importRefusal } from '../refusals';
import { isOwnCsv } from '../writing/csv';
import { familyOf, formatOfJson, formatOfTable, separatorOf, type Family } from './detect';
import { rowsOf } from './grid';
import { parseJson } from './json';
import { Table } from './table';

type Readers<Source> = Partial<
  Record<string, (source: Source, draft: Draft) => void | Promise<void>>
>;

const OF_TEXT: Readers<string> = {
  ics: readICalendar,
  markdown: readMarkdown,
  todotxt: readTodoTxt,
  taskpaper: readTaskPaper,
  org: readOrg,
};
const OF_TABLES: Readers<Table> = {
  todoist: readTodoist,
  ticktick: readTickTick,
};
const OF_JSON: Readers<unknown> = {
  lockstep: readLockstep,
  trello: readTrello,
  vikunja: readVikunja,
  wekan: readWekan,
  deck: readDeck,
  github: readGitHub,
  'google-tasks': readGoogleTasks,
  taskwarrior: readTaskwarrior,
};

export async function readText(text: string, draft: Draft): Promise<ImportFormat> {
  if (!text.trim()) throw importRefusal(400, 'import.emptyFile');
  const { format } = draft.options;
  const family = format ? familyOfFormat(format) : familyOf(text, draft.filename);
  if (family === 'table') return readTable(new Table(rowsOf(text, separatorOf(text))), draft);
  if (family !== 'json') {
    await OF_TEXT[family]?.(text, draft);
    return family;
  }
  const root = parseJson(text);
  const found = format ?? formatOfJson(root);
  await OF_JSON[found]?.(root, draft);
  return found;
}

export async function readTable(table: Table, draft: Draft, name = ''): Promise<ImportFormat> {
  translateJira(table);
  const format = draft.options.format ?? formatOfTable(table);
  const [read, dialect] = [OF_TABLES[format], TABLE_FORMATS[format]];
  if (read) await read(table, draft);
  else readColumns(table, draft, dialect ?? { isVerbatim: isOwnCsv(table.headers) }, name);
  return (read ?? dialect) ? format : 'csv';
}

function familyOfFormat(format: ImportFormat): Family {
  if (format in OF_JSON) return 'json';
  return format in OF_TEXT ? (format as Family) : 'table';
}
