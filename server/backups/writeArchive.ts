import path from 'node:path';
import { Readable } from 'node:stream';
import { ZipFile } from 'yazl';
import type { Dump } from '../db/dump';
import { Folder } from '../db/sqljs/folder';
import { DATABASE_ENTRY, FORMAT, FORMAT_VERSION, MANIFEST_ENTRY, type Manifest } from './manifest';

const CHUNK_BYTES = 256 * 1024;

/** A backup's bytes. It is compressed piece by piece, off the main thread. */
export function archiveOf({ file, schemaVersion, rows }: Dump): Readable {
  const manifest: Manifest = {
    format: FORMAT,
    version: FORMAT_VERSION,
    createdAt: new Date().toISOString(),
    schemaVersion,
    rows,
  };
  const zip = new ZipFile();
  const options = { mode: 0o100600, compressionLevel: 3 };
  zip.addBuffer(Buffer.from(JSON.stringify(manifest, null, 2)), MANIFEST_ENTRY, options);
  zip.addReadStream(Readable.from(chunksOf(file)), DATABASE_ENTRY, {
    ...options,
    size: file.length,
  });
  zip.end();
  return Readable.from(zip.outputStream, { objectMode: false });
}

/** The file appears whole, or not at all. */
export function saveArchive(file: string, archive: Readable): Promise<void> {
  return new Folder(path.dirname(file)).replace(path.basename(file), archive);
}

function* chunksOf(file: Uint8Array) {
  for (let start = 0; start < file.length; start += CHUNK_BYTES) {
    yield file.subarray(start, start + CHUNK_BYTES);
  }
}
