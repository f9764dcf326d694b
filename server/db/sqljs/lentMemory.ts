import { setImmediate } from 'node:timers/promises';

// sql.js allocates an array as large as the database for each export, and again whenever its file
// outgrows the last. The first touch of new memory takes four times as long as the copy into it,
// and blocks every request. So the memory is made ready here, and lent to sql.js.

const SLICE_BYTES = 2 * 1024 * 1024;

/**
 * A buffer for a database file, with as much room again behind it, which costs nothing until it is
 * used. sql.js keeps what `slice` returns as the file's storage, and grows into it.
 */
export function bufferWithRoom(bytes: number): Buffer {
  const storage = Buffer.alloc(2 * bytes);
  return Object.assign(storage.subarray(0, bytes), { slice: () => storage });
}

/** Memory that the system has already mapped, which it does a slice at a time between requests. */
export async function touchedMemory(bytes: number): Promise<Uint8Array> {
  const memory = new Uint8Array(bytes);
  for (let start = 0; start < bytes; start += SLICE_BYTES) {
    memory.fill(0, start, start + SLICE_BYTES);
    await setImmediate();
  }
  return memory;
}

/**
 * Runs `work`, whose first `new Uint8Array(bytes)` gets `memory` if that is large enough. sql.js
 * has no option for this. The work is synchronous, so no other code meets the stand-in constructor.
 */
export function lending<Result>(memory: Uint8Array, bytes: number, work: () => Result): Result {
  const native = Uint8Array;
  let isFree = bytes <= memory.length;
  globalThis.Uint8Array = new Proxy(native, {
    construct(_, args) {
      if (!isFree || args[0] !== bytes) return Reflect.construct(native, args) as object;
      isFree = false;
      return memory;
    },
  });
  try {
    return work();
  } finally {
    globalThis.Uint8Array = native;
  }
}

/** Hands the memory to a new object, which the next minor collection frees. An old one would linger. */
export function release({ buffer }: Uint8Array): void {
  structuredClone(buffer, { transfer: [buffer as ArrayBuffer] });
}
