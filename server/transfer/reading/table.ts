import { Refusal } from '../../../client/domain/refusal';
import { shorten } from '../../../client/domain/values/text';
import type { Draft } from '../draft';
import { importRefusal, missingOption } from '../refusals';
import { endsOf, ordersFitting, type DateOrder } from './dates';
import { findHeader, findStart } from './findHeader';
import { isBlank, type Row } from './grid';
import { keyOf } from './headers';

/**
 * Matches cells that are exported after an apostrophe, so that no spreadsheet takes them for a
 * formula.
 */
export const NEEDS_GUARD = /^'*[=+\-@\s＝＋－＠]/;

const SAMPLED_ROWS = 2_000;

/** Finds the header among a file's rows, and holds the rows under it. */
export class Table {
  readonly headers: string[];
  /** Columns are looked up by these, which a format may have translated. */
  readonly names: string[];
  readonly above: Row[];
  readonly rows: Row[];
  private readonly indexes = new Map<string, number>();

  constructor(rows: Row[], startsWithHeader = false) {
    const header = startsWithHeader ? { index: 0 } : findHeader(rows);
    const { index, isHeader: hasHeader } = header ? { ...header, isHeader: true } : findStart(rows);
    this.headers = rows[index]?.cells.map((cell) => (hasHeader ? cell.trim() : '')) ?? [];
    this.names = [...this.headers];
    this.above = rows.slice(0, Math.max(0, index));
    // A file that was joined from several repeats its header.
    const isHeader = ({ cells }: Row) =>
      cells.length > 1 &&
      cells.every((cell, at) => cell.replace('\uFEFF', '').trim() === this.headers[at]);
    this.rows = rows
      .slice(index + Number(hasHeader))
      .filter((row) => !isBlank(row) && !isHeader(row) && !isRule(row));
  }

  has(...names: string[]): boolean {
    return names.every((name) => this.indexOf(name) >= 0);
  }

  indexOf(name: string): number {
    const index = this.indexes.get(name) ?? this.names.map(keyOf).indexOf(keyOf(name));
    this.indexes.set(name, index);
    return index;
  }

  rename(index: number, name: string): void {
    this.names[index] = name;
    this.indexes.clear();
  }

  /** Returns a column's filled cells, from as many rows as it takes to tell what it holds. */
  valuesAt(index: number, rows = SAMPLED_ROWS): string[] {
    return this.rows
      .slice(0, rows)
      .map(({ cells }) => cells[index]?.trim() ?? '')
      .filter(Boolean);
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
    const dates = this.rows.flatMap(({ line, cells: { [index]: cell = '' } }) =>
      endsOf(cell).flatMap((text) => {
        const orders = ordersFitting(text);
        return orders?.length ? { line, text, orders } : [];
      }),
    );
    const fitting = (['dmy', 'mdy'] as const).filter((order) =>
      dates.every(({ orders }) => orders.includes(order)),
    );
    const [first] = dates;
    if (!first || fitting.length === 1) return first && fitting[0];
    if (otherwise && fitting.includes(otherwise)) return otherwise;

    const place = { line: first.line, header: shorten(this.headerAt(index)) };
    const { reason } =
      fitting.length === 0
        ? importRefusal(400, 'import.dateOrderMixed', place)
        : importRefusal(400, 'import.dateOrderUnclear', {
            ...place,
            date: shorten(first.text.trim()),
          });
    // Only a program is told the option's name, since the page has a control for it.
    const detail = `${reason.detail} Give dateOrder: dmy or mdy.`;
    throw new Refusal({ ...reason, detail }).about(missingOption('dateOrder'));
  }
}

/** A table in Markdown has a row of dashes under its header. */
function isRule({ cells }: Row): boolean {
  return cells.length > 1 && /^[-: ]*---[-: ]*$/.test(cells.join('').slice(0, 2_000));
}
