import { crc32 } from 'node:zlib';
import type { JournalPosition } from './journal';
import type { MemoryDatabase } from './memoryDatabase';

/**
 * SQLite checks its structure but not its text. So the file carries a CRC-32 of all its other
 * bytes, in the header field that SQLite leaves to applications (`user_version`).
 */
const CHECKSUM_OFFSET = 60;
const HEADER_BYTES = 100;

/** This is the only table that belongs to the embedded engine and not to the schema. */
export const MARK_TABLE = 'journal_mark';

/** Exports the database as a file that records the last journal entry that it holds. */
export function exportSnapshot(
  memory: MemoryDatabase,
  { store, sequence }: JournalPosition,
): Uint8Array {
  memory.run(`create table if not exists ${MARK_TABLE} (store text, sequence integer)`);
  memory.run(`delete from ${MARK_TABLE}`);
  memory.run(`insert into ${MARK_TABLE} values (?, ?)`, [store, sequence]);
  const file = memory.export();
  viewOf(file).setUint32(CHECKSUM_OFFSET, checksum(file));
  return file;
}

export function readMark(memory: MemoryDatabase): JournalPosition | undefined {
  return memory.run<JournalPosition>(`select store, sequence from ${MARK_TABLE}`)[0];
}

export function isIntact(file: Uint8Array): boolean {
  return file.length >= HEADER_BYTES && viewOf(file).getUint32(CHECKSUM_OFFSET) === checksum(file);
}

function checksum(file: Uint8Array): number {
  return crc32(file.subarray(CHECKSUM_OFFSET + 4), crc32(file.subarray(0, CHECKSUM_OFFSET)));
}

function viewOf(file: Uint8Array): DataView {
  return new DataView(file.buffer, file.byteOffset, file.byteLength);
}
