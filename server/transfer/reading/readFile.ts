import { msg } from '@lingui/core/macro';
import type { ImportFormat } from '../../../client/domain/transfer';
import { shorten } from '../../../client/domain/values/text';
import { Draft } from '../draft';
import { importRefusal } from '../refusals';
import { damaged, readArchive, unpack } from './archive';
import { decode } from './decode';
import { findHeader } from './findHeader';
import { readTable, readText } from './readText';
import { Table } from './table';
import { sheetsOf } from './workbook';

/** Adds all that the file holds to the draft, and returns what kind of file it is. */
export async function readFile(bytes: Buffer, draft: Draft): Promise<ImportFormat> {
  const signature = bytes.toString('hex', 0, 4);
  if (signature === 'd0cf11e0') throw importRefusal(400, 'import.oldOfficeFile');
  if (!/^504b0(304|506)/.test(signature)) return readText(decode(bytes, draft), draft);

  const entries = await unpack(bytes);
  return entries.has('xl/workbook.xml') ? readWorkbook(bytes, draft) : readArchive(entries, draft);
}

/**
 * Reads each sheet that has a title column as a table. If there are several, each one's project is
 * named after its sheet.
 */
async function readWorkbook(bytes: Buffer, draft: Draft): Promise<ImportFormat> {
  const sheets = await sheetsOf(bytes).catch(damaged);
  const titled = sheets.filter(({ rows }) => findHeader(rows));
  const chosen = titled.length > 0 ? titled : sheets.slice(0, 1);
  for (const { name } of sheets.filter((sheet) => !chosen.includes(sheet)))
    draft.warn(
      null,
      msg`The sheet “${{ name: shorten(name) }}” has no title column, and was left out.`,
    );
  const formats: ImportFormat[] = [];
  for (const { name, rows } of chosen)
    formats.push(await readTable(new Table(rows), draft, chosen.length > 1 ? name : ''));
  return formats.find((format) => format !== 'csv') ?? 'xlsx';
}
