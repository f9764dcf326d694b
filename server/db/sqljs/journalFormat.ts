import { crc32 } from 'node:zlib';

/**
 * An entry is a header and a JSON body. The header, big-endian:
 * "LSJ1" (4 bytes), sequence (8), body length (4), body CRC-32 (4), CRC-32 of those 20 bytes (4).
 */
const MAGIC = Buffer.from('LSJ1');
const HEADER_BYTES = 24;
const SECTOR_BYTES = 512;

export interface Entry {
  sequence: number;
  body: Buffer;
}

export interface Scan {
  entries: Entry[];
  /** The last sound entry ends at this offset. */
  end: number;
  /** After `end` comes nothing, an append that a crash cut short, or bytes changed later. */
  rest: 'none' | 'torn' | 'damaged';
}

export function encodeEntry(sequence: number, json: string): Buffer {
  const body = Buffer.from(json);
  const header = Buffer.alloc(HEADER_BYTES);
  MAGIC.copy(header);
  header.writeBigUInt64BE(BigInt(sequence), 4);
  header.writeUInt32BE(body.length, 12);
  header.writeUInt32BE(crc32(body), 16);
  header.writeUInt32BE(crc32(header.subarray(0, 20)), 20);
  return Buffer.concat([header, body]);
}

/** Reads the entries, and stops after the one numbered `lastSequence`. */
export function scanJournal(file: Buffer, lastSequence = Infinity): Scan {
  const entries: Entry[] = [];
  let end = 0;
  while (end < file.length && (entries.at(-1)?.sequence ?? -1) < lastSequence) {
    const header = readHeader(file, end);
    const body = header && file.subarray(end + HEADER_BYTES, header.entryEnd);
    if (!header || !body || header.entryEnd > file.length || crc32(body) !== header.bodyCrc) {
      return { entries, end, rest: isTorn(file, end) ? 'torn' : 'damaged' };
    }
    const previous = entries.at(-1);
    if (previous && header.sequence !== previous.sequence + 1) {
      return { entries, end, rest: 'damaged' };
    }
    entries.push({ sequence: header.sequence, body });
    end = header.entryEnd;
  }
  return { entries, end, rest: 'none' };
}

function readHeader(file: Buffer, start: number) {
  const header = file.subarray(start, start + HEADER_BYTES);
  if (header.length < HEADER_BYTES || !header.subarray(0, 4).equals(MAGIC)) return null;
  if (crc32(header.subarray(0, 20)) !== header.readUInt32BE(20)) return null;
  return {
    sequence: Number(header.readBigUInt64BE(4)),
    entryEnd: start + HEADER_BYTES + header.readUInt32BE(12),
    bodyCrc: header.readUInt32BE(16),
  };
}

/**
 * A crash leaves the last entry short, or with sectors that were never written and read as zeros.
 * A last entry that is all there but wrong may have been acknowledged, so it counts as damage.
 */
function isTorn(file: Buffer, start: number): boolean {
  if (file.length - start < HEADER_BYTES) return true;
  const header = readHeader(file, start);
  if (header && header.entryEnd > file.length) return true;
  const isLast = header ? header.entryEnd === file.length : !hasHeaderAfter(file, start);
  return isLast && hasUnwrittenSector(file, start);
}

function hasHeaderAfter(file: Buffer, start: number): boolean {
  for (let at = file.indexOf(MAGIC, start + 1); at >= 0; at = file.indexOf(MAGIC, at + 1)) {
    if (readHeader(file, at)) return true;
  }
  return false;
}

function hasUnwrittenSector(file: Buffer, start: number): boolean {
  for (let sector = start - (start % SECTOR_BYTES); sector < file.length; sector += SECTOR_BYTES) {
    const part = file.subarray(Math.max(sector, start), sector + SECTOR_BYTES);
    if (part.every((byte) => byte === 0)) return true;
  }
  return false;
}
