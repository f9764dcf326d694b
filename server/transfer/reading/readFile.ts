import { buffer } from 'node:stream/consumers';
import { LIMITS } from '../../../client/domain/limits';
import { Refusal } from '../../../client/domain/refusal';
import type { ImportFormat } from '../../../client/domain/transfer';
import { formatBytes, quote } from '../../../client/domain/values/text';
import { DATABASE_ENTRY } from '../../backups/manifest';
import { messageOf } from '../../base/errors';
import { Zip } from '../../base/zip';
import { unreadable, type Draft } from '../draft';
import { decode } from './decode';
import { findHeader } from './findHeader';
import { readTable, readText } from './readText';
import { Table } from './table';
import { sheetsOf } from './workbook';

const LIKELY_ENTRY = /\.(csv|tsv|json|ics|txt|md)$/i;
const CLUTTER = /\/$|(^|\/)(\.|__MACOSX\/|archive_browser\.html$)/;

/** Adds all that the file holds to the draft, and returns what kind of file it is. */
export async function readFile(bytes: Buffer, draft: Draft): Promise<ImportFormat> {
  const signature = bytes.toString('hex', 0, 4);
  if (signature === 'd0cf11e0')
    throw unreadable('This is an old or password-protected Office file. Save it as xlsx or CSV.');
  if (!/^504b0(304|506)/.test(signature)) return readText(decode(bytes, draft), draft);

  const zip = await Zip.open(bytes).catch(damaged);
  const unpacked = [...zip.entries.values()].reduce(
    (sum, entry) => sum + entry.uncompressedSize,
    0,
  );
  if (zip.entries.has(DATABASE_ENTRY))
    throw unreadable('This is a backup. Use "lockstep restore" for it.');
  if (unpacked > LIMITS.importBytes)
    throw new Refusal(
      413,
      `The file unpacks to over the limit of ${formatBytes(LIMITS.importBytes)}.`,
    );
  // Reading each entry through also shows that none is larger than it says.
  const entries = new Map<string, Buffer>();
  for (const name of zip.entries.keys())
    entries.set(name, await buffer(zip.read(name)).catch(damaged));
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
    draft.warn(null, `The sheet ${quote(name)} has no title column, and was left out.`);
  const formats: ImportFormat[] = [];
  for (const { name, rows } of chosen)
    formats.push(await readTable(new Table(rows), draft, chosen.length > 1 ? name : ''));
  return formats.find((format) => format !== 'csv') ?? 'xlsx';
}

async function readArchive(entries: Map<string, Buffer>, draft: Draft): Promise<ImportFormat> {
  const files = [...entries].filter(([name]) => !CLUTTER.test(name));
  const isTakeout = files.some(([name]) => name.startsWith('Takeout/'));
  const sentName = draft.filename;
  const formats: ImportFormat[] = [];
  for (const [name, bytes] of files) {
    draft.filename = name;
    try {
      // Takeout names its folders in the user's language, and may hold other services too.
      if (isTakeout ? bytes.includes('tasks#taskLists') : LIKELY_ENTRY.test(name))
        formats.push(await readText(decode(bytes, draft), draft));
      else draft.warn(null, 'It is not a list of tasks, and was left out.');
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      throw new Refusal(error.reason.status, `${name}: ${error.message}`, error.reason.errors);
    }
  }
  draft.filename = sentName;
  if (formats[0]) return formats[0];
  throw unreadable('The ZIP holds no file that Lockstep can import.');
}

function damaged(error: unknown): never {
  throw unreadable(`The file cannot be unpacked: ${messageOf(error)}`);
}
