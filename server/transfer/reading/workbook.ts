import { isBlank, type Row } from './grid';

/** Returns the sheets that are not empty, with each cell as the text that a CSV would have. */
export async function sheetsOf(bytes: Buffer): Promise<{ name: string; rows: Row[] }[]> {
  const { default: readWorkbook } = await import('read-excel-file/node');
  const sheets = await readWorkbook<string>(bytes, { parseNumber: String });
  return sheets
    .map(({ sheet, data }) => ({
      name: sheet,
      rows: data.map((cells, index) => ({ line: index + 1, cells: cells.map(textOfCell) })),
    }))
    .filter(({ rows }) => !rows.every(isBlank));
}

/** A date in a sheet has no zone. The library gives it as if it were UTC, with a rounding error. */
function textOfCell(cell: unknown): string {
  if (!(cell instanceof Date))
    return typeof cell === 'string' || typeof cell === 'boolean'
      ? String(cell).replace(/_x000D_\n?|\r\n?/g, '\n')
      : '';
  const rounded = new Date(Math.round(cell.getTime() / 1000) * 1000);
  return Number.isNaN(rounded.getTime())
    ? '#VALUE'
    : rounded.toISOString().slice(0, 19).replace('T', ' ').replace(' 00:00:00', '');
}
