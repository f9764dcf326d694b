import fs from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';
import yauzl from 'yauzl';
import { countRows, requireSameCounts, tablesIn } from '../db/dump';
import { MemoryDatabase } from '../db/sqljs/memoryDatabase';
import { verify } from '../db/verify';
import { messageOf, SetupError } from '../errors';
import { loadFolder } from './load';
import { DATABASE_ENTRY, MANIFEST_ENTRY, readManifest, type Manifest } from './manifest';

const SQLITE_MAGIC = Buffer.from('SQLite format 3\0');

/** Opens a backup, a bare SQLite file or another data folder, having checked all of it. */
export async function openBackup(file: string): Promise<MemoryDatabase> {
  try {
    const { memory, manifest } = await load(file);
    await verify(memory);
    if (manifest)
      requireSameCounts(manifest.rows, await countRows(memory.transaction, tablesIn(memory)));
    return memory;
  } catch (error) {
    throw new SetupError(`${file} is not a usable backup. ${messageOf(error)}`);
  }
}

async function load(file: string): Promise<{ memory: MemoryDatabase; manifest?: Manifest }> {
  if ((await fs.stat(file)).isDirectory()) return loadFolder(file);

  const bytes = await fs.readFile(file);
  if (bytes.subarray(0, SQLITE_MAGIC.length).equals(SQLITE_MAGIC)) {
    return { memory: await MemoryDatabase.open(bytes) };
  }
  const manifest = readManifest((await unpack(bytes, MANIFEST_ENTRY)).toString());
  return { manifest, memory: await MemoryDatabase.open(await unpack(bytes, DATABASE_ENTRY)) };
}

async function unpack(archive: Buffer, name: string): Promise<Buffer> {
  const zip = await yauzl.fromBufferPromise(archive);
  for await (const entry of zip.eachEntry()) {
    if (entry.fileName !== name) continue;
    const content = await buffer(await zip.openReadStreamPromise(entry));
    // yauzl leaves the checksum to its caller.
    if (crc32(content) !== entry.crc32) throw new SetupError(`Its ${name} is damaged.`);
    return content;
  }
  throw new SetupError(`It holds no ${name}.`);
}
