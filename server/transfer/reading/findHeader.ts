import type { ColumnUse } from '../../../client/domain/transfer';
import { looksLikeDate } from './dates';
import { filledCells, isBlank, type Row } from './grid';
import { usesOf } from './headers';

export interface Header {
  index: number;
  /** Counts the uses that its cells name. */
  known: number;
}

const ROWS_SEARCHED = 60;

/**
 * Finds the header: of the first rows, the one that names a title and the most other columns. The
 * rows above it are not data.
 */
export function findHeader(rows: Row[]): Header | null {
  const first = rows.slice(0, ROWS_SEARCHED);
  let best = null;
  let bestScore = 0;
  for (const [index, row] of first.entries()) {
    const uses = usesOf(row.cells.slice(0, 300));
    const known = new Set(uses.filter((use) => use !== 'extra')).size;
    const next = first[index + 1];
    const score =
      known + Number(filledCells(row) > 1) / 2 + Number(next !== undefined && !isBlank(next)) / 4;
    if (uses.includes('title') && score > bestScore && !isData(first, index, uses))
      [best, bestScore] = [{ index, known }, score];
  }
  return best;
}

/**
 * Finds where a table begins whose header names no title. Its first row is a header, unless it has a
 * date or a value that the rows below have too.
 */
export function findStart(rows: Row[]): { index: number; isHeader: boolean } {
  const first = rows.slice(0, ROWS_SEARCHED);
  const widest = Math.max(0, ...first.map(filledCells));
  const index = first.findIndex((row) => filledCells(row) > widest / 2);
  const row = first[index];
  const isValue = (cell: string, column: number) =>
    looksLikeDate(cell) || (row !== undefined && recurrences(first, row, column) > 0);
  return { index, isHeader: !row?.cells.slice(0, 300).some(isValue) };
}

/** A row of data may hold words such as "Task" and "Done", which are also headers. */
function isData(rows: Row[], index: number, uses: ColumnUse[]): boolean {
  const row = rows[index] as Row;
  const named = uses.flatMap((use, column) => (use === 'extra' ? [] : column));
  const others = rows.filter((each) => each !== row && filledCells(each) > 1).length;
  if (named.length < 3 && others > 0 && 2 * recurrences(rows, row, uses.indexOf('title')) > others)
    return true;

  // A title or a remark above a header is narrower than it, or is set apart.
  const above = rows[index - 1];
  if (!above || filledCells(above) < filledCells(row) || above.line < row.line - 1) return false;
  return (
    named.length < Math.max(2, 0.75 * filledCells(row)) ||
    named.every((column) => recurrences(rows, row, column) > 0)
  );
}

/** Counts the rows with the same value in a column. A copy of the whole row is a repeated header. */
function recurrences(rows: Row[], { cells }: Row, column: number): number {
  const value = cells[column]?.trim();
  const isCopy = (other: Row) =>
    other.cells.every((cell, at) => cell.replace('\uFEFF', '') === cells[at]);
  return value
    ? rows.filter((other) => other.cells[column]?.trim() === value && !isCopy(other)).length
    : 0;
}
