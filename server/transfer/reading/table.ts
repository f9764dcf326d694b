import { Refusal } from '../../../client/domain/refusal';
import { quote } from '../../../client/domain/values/text';
import type { Draft } from '../draft';
import { ordersFitting, type DateOrder } from './dates';
import { isBlank, type Row } from './grid';
import { findHeader, keyOf } from './headers';

/**
 * Matches cells that are exported after an apostrophe, so that no spreadsheet takes them for a
 * formula.
 */
export const NEEDS_GUARD = /^'*[=+\-@\s＝＋－＠]/;

/** Finds the header among a file's rows, and holds the rows under it. */
export class Table {
  readonly headers: string[];
  readonly rows: Row[];
  private readonly indexes = new Map<string, number>();

  constructor(rows: Row[]) {
    const widest = Math.max(0, ...rows.slice(0, 60).map(filledCells));
    const index = findHeader(rows)?.index ?? rows.findIndex((row) => filledCells(row) > widest / 2);
    this.headers = rows[index]?.cells.map((cell) => cell.trim()) ?? [];
    // A file that was joined from several repeats its header.
    const isHeader = ({ cells }: Row) =>
      cells.length > 1 &&
      cells.every((cell, at) => cell.replace('\uFEFF', '').trim() === this.headers[at]);
    this.rows = rows.slice(index + 1).filter((row) => !isBlank(row) && !isHeader(row));
  }

  has(...names: string[]): boolean {
    return names.every((name) => this.indexOf(name) >= 0);
  }

  indexOf(name: string): number {
    const index = this.indexes.get(name) ?? this.headers.map(keyOf).indexOf(keyOf(name));
    this.indexes.set(name, index);
    return index;
  }

  cell({ cells }: Row, name: string): string {
    return cells[this.indexOf(name)]?.trim() ?? '';
  }

  /** Returns the row's filled cells other than the named ones, each with its header. */
  others({ cells }: Row, names: string[]): [string, string][] {
    const taken = names.map((name) => this.indexOf(name));
    return cells.flatMap((cell, at): [string, string][] =>
      cell.trim() && !taken.includes(at) ? [[this.headerAt(at), cell.trim()]] : [],
    );
  }

  headerAt(index: number): string {
    return this.headers[index] || `Column ${index + 1}`;
  }

  /**
   * Works out the order of day and month in a column. If its dates leave that open, `otherwise`
   * decides, or else the user must say.
   */
  dateOrderAt(index: number, { options }: Draft, otherwise?: DateOrder): DateOrder | undefined {
    if (options.dateOrder) return options.dateOrder;
    const dates = this.rows.flatMap(({ line, cells: { [index]: text = '' } }) => {
      const orders = ordersFitting(text);
      return orders?.length ? { line, text, orders } : [];
    });
    const fitting = (['dmy', 'mdy'] as const).filter((order) =>
      dates.every(({ orders }) => orders.includes(order)),
    );
    const [first] = dates;
    if (!first || fitting.length === 1) return first && fitting[0];
    if (otherwise && fitting.includes(otherwise)) return otherwise;

    const doubt =
      fitting.length === 0
        ? 'has dates in both orders'
        : `does not show whether ${quote(first.text.trim())} has the day or the month first`;
    throw new Refusal(
      400,
      `Line ${first.line}: the column ${quote(this.headerAt(index))} ${doubt}. Give dateOrder: dmy or mdy.`,
      [{ field: 'dateOrder', message: 'is needed for this file' }],
    );
  }
}

function filledCells({ cells }: Row): number {
  return cells.filter((cell) => cell.trim()).length;
}
