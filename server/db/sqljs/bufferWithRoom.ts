/**
 * Makes a buffer for a database file, with as much room again behind it. The room takes no memory
 * until it is used.
 *
 * sql.js stores a file in whatever `slice` returns, and copies all of it whenever it outgrows that.
 * Without the room, the first write after a start would hold up every request for that copy, which
 * takes over a second at a million tasks. A version of sql.js that ignored the room would only be slower.
 */
export function bufferWithRoom(bytes: number): Buffer {
  // Starting a worker forks the server, which holds up requests for 40 ms for each gigabyte of
  // ordinary buffers. A resizable one is in V8's own memory, which a fork leaves out.
  const storage = Buffer.from(new ArrayBuffer(2 * bytes, { maxByteLength: 2 * bytes }));
  return Object.assign(storage.subarray(0, bytes), { slice: () => storage });
}
