import { setImmediate } from 'node:timers/promises';
import { crc32 } from 'node:zlib';
import { SNAPSHOT_FILE, type Folder } from './folder';
import type { JournalPosition } from './journal';
import type { MemoryDatabase } from './memoryDatabase';

/**
 * SQLite checks its structure but not its text. So the file carries a CRC-32 of all its other
 * bytes, in the header field that SQLite leaves to applications (`user_version`).
 */
const CHECKSUM_OFFSET = 60;
const HEADER_BYTES = 100;
const CHUNK_BYTES = 4 * 1024 * 1024;

/** The one table that belongs to this engine and not to the schema. */
export const MARK_TABLE = 'journal_mark';

/** The database as a file that records the last journal entry it holds. */
export function exportSnapshot(
  memory: MemoryDatabase,
  { store, sequence }: JournalPosition,
  reserved?: Uint8Array,
): Uint8Array {
  memory.run(`create table if not exists ${MARK_TABLE} (store text, sequence integer)`);
  memory.run(`delete from ${MARK_TABLE}`);
  memory.run(`insert into ${MARK_TABLE} values (?, ?)`, [store, sequence]);
  return memory.export(reserved);
}

export function readMark(memory: MemoryDatabase): JournalPosition | undefined {
  return memory.run<JournalPosition>(`select store, sequence from ${MARK_TABLE}`)[0];
}

export async function writeSnapshot(folder: Folder, file: Uint8Array): Promise<void> {
  viewOf(file).setUint32(CHECKSUM_OFFSET, await checksum(file));
  await folder.replace(SNAPSHOT_FILE, file);
}

export async function isIntact(file: Uint8Array): Promise<boolean> {
  if (file.length < HEADER_BYTES) return false;
  return viewOf(file).getUint32(CHECKSUM_OFFSET) === (await checksum(file));
}

async function checksum(file: Uint8Array): Promise<number> {
  let sum = crc32(file.subarray(0, CHECKSUM_OFFSET));
  for (let start = CHECKSUM_OFFSET + 4; start < file.length; start += CHUNK_BYTES) {
    sum = crc32(file.subarray(start, start + CHUNK_BYTES), sum);
    // Let requests in between the chunks.
    await setImmediate();
  }
  return sum;
}

function viewOf(file: Uint8Array): DataView {
  return new DataView(file.buffer, file.byteOffset, file.byteLength);
}
