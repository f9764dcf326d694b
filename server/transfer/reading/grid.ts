import { CsvError, parse } from 'csv-parse/sync';
import { englishRefusal } from '../../../client/domain/refusal';
import { importRefusal } from '../refusals';

export interface Row {
  line: number;
  cells: string[];
}

export const SEPARATORS = [',', ';', '\t', '|'];

const LENIENT = { relax_column_count: true, relax_quotes: true, record_delimiter: '\n' };

export function rowsOf(text: string, delimiter: string): Row[] {
  const rows: Row[] = [];
  let line = 1;
  try {
    for (const cells of parse(withoutPadding(text, delimiter), { ...LENIENT, delimiter })) {
      rows.push({ line, cells });
      line +=
        1 +
        cells.reduce(
          (sum, cell) => sum + (cell.includes('\n') ? cell.split('\n').length - 1 : 0),
          0,
        );
    }
    return rows;
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const opened = text.slice(0, text.lastIndexOf('"')).split('\n').length;
    throw error.code === 'CSV_QUOTE_NOT_CLOSED'
      ? importRefusal(400, 'import.unclosedQuote', { line: opened })
      : englishRefusal(400, 'import.badCsv', error.message);
  }
}

/** Parses only the first rows, and skips any that cannot be read. */
export function firstRowsOf(text: string, delimiter: string): Row[] {
  const options = { ...LENIENT, delimiter, to: 60, skip_records_with_error: true };
  return parse(withoutPadding(text.slice(0, 200_000), delimiter), options).map((cells, index) => ({
    line: index + 1,
    cells,
  }));
}

export function isBlank({ cells }: Row): boolean {
  return cells.every((cell) => cell.trim() === '');
}

export function filledCells({ cells }: Row): number {
  return cells.filter((cell) => cell.trim()).length;
}

/** Removes the spaces between separators and quoted cells, which a hand-typed file may have. */
function withoutPadding(text: string, delimiter: string): string {
  const separator = `[${delimiter}]`;
  if (!new RegExp(`(^|${separator}) +"|" +(${separator}|$)`, 'm').test(text)) return text;
  return text.replace(
    new RegExp(`(?<=^|${separator}) *("[^"]*(?:""[^"]*)*") *(?=$|${separator})`, 'gm'),
    '$1',
  );
}
