import { msg, plural, select } from '@lingui/core/macro';
import type { Message, With } from '../../client/domain/messages/i18n';
import { refusalsOf, type FieldError, type Refuse } from '../../client/domain/refusal';
import type { ImportOptions } from '../../client/domain/transfer';

/** Why a file cannot be imported. The value `error` is a library's own text, which is English. */
export const IMPORT_REFUSALS = {
  'import.badArchive': ({ error }: With<'error'>): Message =>
    msg`The file cannot be unpacked: ${error}`,
  'import.badJson': ({ error }: With<'error'>): Message => msg`This is not valid JSON. ${error}.`,
  'import.badJsonLine': ({ line, error }: With<'line' | 'error'>): Message =>
    msg`Line ${line}: This is not valid JSON. ${error}.`,
  'import.dateOrderMixed': ({ line, header }: With<'line' | 'header'>): Message =>
    msg`Line ${line}: the column “${header}” has dates in both orders.`,
  'import.dateOrderUnclear': ({ line, header, date }: With<'line' | 'header' | 'date'>): Message =>
    msg`Line ${line}: the column “${header}” does not show whether “${date}” has the day or the month first.`,
  'import.emptyFile': msg`The file is empty.`,
  'import.inEntry': ({ filename, cause }: With<'filename' | 'cause'>): Message =>
    msg`${filename}: ${cause}`,
  'import.isBackup': msg`This is a backup. Use "lockstep restore" for it.`,
  'import.isDocument': msg`This is a web page, XML or another document, and not a list of tasks that Lockstep can read.`,
  'import.likeliestColumn': ({ cause, header }: With<'cause' | 'header'>): Message =>
    msg`${cause} The likeliest is “${header}”.`,
  'import.newerFormat': ({ version }: With<'version'>): Message =>
    msg`This export is from a newer Lockstep (format ${version}). Upgrade to read it.`,
  'import.noHeaders': msg`No column is called Title, Task or Name. There are no headers. Say which column holds the titles.`,
  'import.noReadableEntry': msg`The ZIP holds no file that Lockstep can import.`,
  'import.noTasks': msg`The file holds no tasks.`,
  'import.noTitleColumn': ({ headers }: With<'headers'>): Message =>
    msg`No column is called Title, Task or Name. There are ${headers}. Say which column holds the titles.`,
  'import.notList': ({
    example,
    markdown,
    csv,
  }: Record<'example' | 'markdown' | 'csv', string>): Message =>
    msg`This text does not look like a list of tasks. It has lines such as “${example}”. If it is one, choose its format. As a plain list (todotxt), each line is a task.${select(markdown, { possible: ' As Markdown (markdown), each item of a list is one.', other: '' })}${select(csv, { possible: ' As a table (csv), each row is one.', other: '' })}`,
  'import.notText': msg`This is not a text file, an xlsx workbook or a ZIP of such files.`,
  'import.oldOfficeFile': msg`This is an old or password-protected Office file. Save it as xlsx or CSV.`,
  'import.onlyEvents': msg`This calendar holds only events, and no to-dos.`,
  'import.repeatedId': ({ id }: With<'id'>): Message =>
    msg`The id ${id} is in the file more than once.`,
  'import.titleColumnEmpty': ({ header }: With<'header'>): Message =>
    msg`The column “${header}” is empty in most rows. Say which column holds the titles.`,
  'import.tooLarge': ({ size }: With<'size'>): Message =>
    msg`The file unpacks to over the limit of ${size}.`,
  'import.tooManyProjects': ({ limit }: With<'limit'>): Message =>
    msg`An import may hold at most ${plural(limit, { one: '# project', other: '# projects' })}.`,
  'import.tooManyTasks': ({ limit }: With<'limit'>): Message =>
    msg`An import may hold at most ${plural(limit, { one: '# task', other: '# tasks' })}.`,
  'import.tooSlow': ({ seconds, megabytes }: With<'seconds' | 'megabytes'>): Message =>
    msg`Reading the file takes over ${seconds} seconds or ${megabytes} MB of memory. Split it.`,
  'import.unclosedQuote': ({ line }: With<'line'>): Message =>
    msg`Line ${line}: A quote is opened and never closed.`,
  'import.unknownJson': msg`This JSON is not an export of Lockstep, Trello, Vikunja, Wekan, Nextcloud Deck, GitHub issues, Google Tasks or Taskwarrior.`,
};

export const importRefusal: Refuse<typeof IMPORT_REFUSALS> = refusalsOf(IMPORT_REFUSALS);

/** Names the option that the user must give before the import can go on. */
export function missingOption(field: keyof ImportOptions): FieldError {
  return { field, message: 'is needed for this file' };
}
