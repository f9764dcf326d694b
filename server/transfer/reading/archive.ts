import { buffer } from 'node:stream/consumers';
import { msg } from '@lingui/core/macro';
import { LIMITS } from '../../../client/domain/limits';
import { Refusal } from '../../../client/domain/refusal';
import type { ImportFormat } from '../../../client/domain/transfer';
import { formatBytes } from '../../../client/domain/values/text';
import { DATABASE_ENTRY } from '../../backups/manifest';
import { messageOf } from '../../base/errors';
import { Zip } from '../../base/zip';
import { Draft } from '../draft';
import { isNotionExport, readNotion } from '../formats/notion';
import { importRefusal } from '../refusals';
import { decode } from './decode';
import { readText } from './readText';

const LIKELY_ENTRY = /\.(csv|tsv|json|ics|txt|md|org|taskpaper)$/i;
const CLUTTER = /\/$|(^|\/)(\.|__MACOSX\/|archive_browser\.html$)/;

/** Returns the files of a ZIP. Notion packs its export twice, so a ZIP of ZIPs is unpacked once more. */
export async function unpack(bytes: Buffer): Promise<Map<string, Buffer>> {
  const room = { bytes: LIMITS.importBytes };
  const outer = await entriesOf(bytes, room);
  if (![...outer.keys()].every((name) => name.endsWith('.zip'))) return outer;
  room.bytes = LIMITS.importBytes;
  const inner = [];
  for (const part of outer.values()) inner.push([...(await entriesOf(part, room))]);
  return new Map(inner.flat());
}

export async function readArchive(
  entries: Map<string, Buffer>,
  draft: Draft,
): Promise<ImportFormat> {
  const [names, sentName] = [[...entries.keys()], draft.filename];
  const formats: ImportFormat[] = [];
  draft.packed = entries;
  try {
    if (isNotionExport(names)) {
      readNotion(entries, draft);
      formats.push('notion');
    } else {
      for (const name of namesToRead(entries, draft))
        formats.push(...(await readEntry(name, draft)));
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { reason } = error;
    throw importRefusal(reason.status, 'import.inEntry', {
      filename: draft.filename,
      cause: reason.detail,
    }).causedBy(reason);
  }
  draft.filename = sentName;
  if (formats[0]) return formats[0];
  throw importRefusal(400, 'import.noReadableEntry');
}

export function damaged(error: unknown): never {
  throw importRefusal(400, 'import.badArchive', { error: messageOf(error) });
}

async function entriesOf(bytes: Buffer, room: { bytes: number }): Promise<Map<string, Buffer>> {
  const zip = await Zip.open(bytes).catch(damaged);
  if (zip.entries.has(DATABASE_ENTRY)) throw importRefusal(400, 'import.isBackup');
  for (const entry of zip.entries.values()) room.bytes -= entry.uncompressedSize;
  if (room.bytes < 0)
    throw importRefusal(413, 'import.tooLarge', { size: formatBytes(LIMITS.importBytes) });
  // Reading each entry through also shows that none is larger than it says.
  const entries = new Map<string, Buffer>();
  for (const name of zip.entries.keys()) {
    const content = await buffer(zip.read(name)).catch(damaged);
    if (!CLUTTER.test(name)) entries.set(name, content);
  }
  return entries;
}

function namesToRead(entries: Map<string, Buffer>, draft: Draft): string[] {
  const names = [...entries.keys()];
  const vikunja = names.find(
    (name) => /(^|\/)data\.json$/.test(name) && entries.has(name.replace(/data\.json$/, 'VERSION')),
  );
  if (vikunja) return [vikunja];
  // Takeout names its folders in the user's language, and may hold other services too.
  const isTakeout = names.some((name) => name.startsWith('Takeout/'));
  return names.filter((name) => {
    const isLikely = isTakeout
      ? entries.get(name)?.includes('tasks#taskLists')
      : LIKELY_ENTRY.test(name);
    if (!isLikely) leaveOut(name, draft);
    return isLikely;
  });
}

/** A format that the user names would count for every entry, so one in doubt is left out. */
async function readEntry(name: string, draft: Draft): Promise<ImportFormat[]> {
  draft.filename = name;
  try {
    return [await readText(decode(draft.packed.get(name) ?? Buffer.alloc(0), draft), draft)];
  } catch (error) {
    if (!(error instanceof Refusal) || error.reason.errors?.[0]?.field !== 'format') throw error;
    leaveOut(name, draft);
    return [];
  }
}

function leaveOut(name: string, draft: Draft): void {
  draft.filename = name;
  draft.warn(null, msg`It is not a list of tasks, and was left out.`);
}
