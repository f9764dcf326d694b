import type { ImportFormat } from '../../../client/domain/transfer';
import { EXPORT_NAME } from '../exportFormat';
import { TABLE_FORMATS } from '../formats/tables';
import { importRefusal } from '../refusals';
import { listFormatOf, markedFormatOf, type TextFormat } from './detectText';
import { findHeader } from './findHeader';
import { firstRowsOf, isBlank, SEPARATORS, type Row } from './grid';
import { LEADING_COMMENTS, objectOf, objectsIn, textOf, valuesIn } from './json';
import type { Table } from './table';

export type Family = 'json' | 'table' | 'ics' | TextFormat;

/**
 * Tells the kind of file mainly by its content. The file's name counts only in doubtful cases, as
 * between a table and a plain list.
 */
export function familyOf(text: string, filename: string): Family {
  const start = text.slice(0, 2_000).replace(LEADING_COMMENTS, '').trimStart();
  if (/^BEGIN:VCALENDAR/i.test(start)) return 'ics';
  if (
    /^(\{\s*["}]|\[\s*([{"]|\]\s*$))/.test(start) ||
    (/^[[{]/.test(start) && /\.jsonl?$/i.test(filename))
  )
    return 'json';
  if (/^(<[!?a-z][^>]*>|%PDF|\{\\rtf|BEGIN:V)/i.test(start))
    throw importRefusal(400, 'import.isDocument');

  const rows = firstRowsOf(text, separatorOf(text)).filter((row) => !isBlank(row));
  const header = findHeader(rows);
  if (header && header.known > 1 && !(header.index > 0 && markedFormatOf(text, filename)))
    return 'table';
  const marked = markedFormatOf(text, filename);
  if (marked) return marked;
  const body = rows.slice(header?.index);
  const isGrid =
    body.length > 1 &&
    body.every(({ cells }) => cells.length > 1 && cells.length === body[0]?.cells.length);
  if (/\.[ct]sv$/i.test(filename) || (isGrid && (header !== null || !/\.txt$/i.test(filename))))
    return 'table';
  return header?.index === 0 && rows[0]?.cells.length === 1 && !/\.txt$/i.test(filename)
    ? 'table'
    : listFormatOf(text, filename);
}

/** Picks the separator that gives the header with the most known names, or else the most cells. */
export function separatorOf(text: string): string {
  const scoreOf = (rows: Row[]) => {
    const header = findHeader(rows);
    const widths = (header ? rows.slice(header.index, header.index + 1) : rows.slice(0, 5)).map(
      ({ cells }) => cells.length,
    );
    return (header?.known ?? 0) * 10_000 + widths.reduce((sum, width) => sum + width, 0);
  };
  const scores = SEPARATORS.map((separator) => scoreOf(firstRowsOf(text, separator)));
  return SEPARATORS[scores.indexOf(Math.max(...scores))] ?? ',';
}

export function formatOfTable(table: Table): ImportFormat {
  if (
    table.has('TYPE', 'CONTENT') &&
    (table.has('INDENT') || table.rows.some((row) => /^task$/i.test(table.cell(row, 'TYPE'))))
  )
    return 'todoist';
  if (
    table.has('List Name', 'Title') &&
    (table.has('Is All Day') || table.has('taskId') || table.has('Folder Name'))
  )
    return 'ticktick';
  const [name = 'csv'] =
    Object.entries(TABLE_FORMATS).find(([, { marks }]) =>
      marks.some((headers) => table.has(...headers)),
    ) ?? [];
  // Any table may have OmniFocus's headers, but not its numbering.
  const isOutline = () =>
    table.valuesAt(table.indexOf('Type')).some((type) => /^action$/i.test(type));
  return name === 'omnifocus' && !isOutline() ? 'csv' : (name as ImportFormat);
}

export function formatOfJson(root: unknown): ImportFormat {
  const { format, _format: wekanFormat, kind, cards, lists, boards } = objectOf(root);
  const allHave = (items: unknown, ...keys: string[]) =>
    objectsIn(items).every((item) => keys.every((key) => key in item));
  const items = objectsIn([root].flat());
  const someHas = (...keys: string[]) => items.some((item) => allHave([item], ...keys));
  if (format === EXPORT_NAME) return 'lockstep';
  if (kind === 'tasks#taskLists') return 'google-tasks';
  if (textOf(wekanFormat).startsWith('wekan-board')) return 'wekan';
  if (
    Array.isArray(cards) &&
    Array.isArray(lists) &&
    allHave([...objectsIn(cards), ...objectsIn(lists)], 'name')
  )
    return 'trello';
  if (someHas('title', 'stacks') || valuesIn(boards).some((board) => 'stacks' in board))
    return 'deck';
  if (someHas('title', 'tasks', 'buckets') || someHas('title', 'hex_color', 'lists'))
    return 'vikunja';
  if (items.length > 0 && allHave(items, 'number', 'title', 'state')) return 'github';
  if (
    !someHas('title') &&
    (someHas('description', 'entry') || someHas('description', 'uuid', 'status'))
  )
    return 'taskwarrior';
  throw importRefusal(400, 'import.unknownJson');
}
