import path from 'node:path';
import { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { ZipFile } from 'yazl';
import type { Dump } from '../db/dump';
import type { FileSource, StoredFile } from '../db/files/fileStore';
import { Folder } from '../db/sqljs/folder';
import {
  DATABASE_ENTRY,
  fileEntry,
  FORMAT,
  FORMAT_VERSION,
  MANIFEST_ENTRY,
  type Manifest,
} from './manifest';

export const ENTRY_OPTIONS = { mode: 0o100600, compressionLevel: 3 };
const CHUNK_BYTES = 256 * 1024;

/** Streams a backup as a ZIP file, which is compressed a piece at a time. */
export function archiveOf(
  { file, schemaVersion, rows, files }: Dump,
  source: FileSource,
): Readable {
  const manifest: Manifest = {
    format: FORMAT,
    version: FORMAT_VERSION,
    createdAt: new Date().toISOString(),
    schemaVersion,
    rows,
  };
  const zip = new ZipFile();
  zip.addBuffer(Buffer.from(JSON.stringify(manifest, null, 2)), MANIFEST_ENTRY, ENTRY_OPTIONS);
  zip.addReadStream(Readable.from(slicesOf(file)), DATABASE_ENTRY, {
    ...ENTRY_OPTIONS,
    size: file.length,
  });
  const archive = Readable.from(zip.outputStream, { objectMode: false });
  const abandoned = new AbortController();
  archive.once('close', () => abandoned.abort());
  // A failure still reaches the archive's reader, but must not crash the process before then.
  archive.on('error', () => undefined);
  addFiles(zip, files, source, abandoned.signal).then(
    () => zip.end(),
    (error: unknown) => archive.destroy(error as Error),
  );
  return archive;
}

/**
 * Adds the attachments one at a time, so that few are open at once. Any that was deleted since the
 * dump is left out.
 */
async function addFiles(
  zip: ZipFile,
  files: StoredFile[],
  source: FileSource,
  signal: AbortSignal,
): Promise<void> {
  for (const { aid } of files) {
    const content = await source.read(aid);
    if (!content) continue;
    const stream = Readable.from(content, { objectMode: false, signal });
    zip.addReadStream(stream, fileEntry(aid), { mode: 0o100600, compress: false });
    await finished(stream);
  }
}

/** Saves the archive so that the file appears whole, or not at all. */
export function saveArchive(file: string, archive: Readable): Promise<void> {
  return new Folder(path.dirname(file)).replace(path.basename(file), archive);
}

function* slicesOf(file: Uint8Array) {
  for (let start = 0; start < file.length; start += CHUNK_BYTES) {
    yield file.subarray(start, start + CHUNK_BYTES);
  }
}
