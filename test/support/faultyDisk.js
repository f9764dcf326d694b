import fs from 'node:fs';
import path from 'node:path';

/**
 * A real folder whose calls can be made to fail, and which records what a crash after each call
 * could leave behind. `onStep` gets those images, each a map from file name to bytes.
 */
export function faultyDisk(folder, onStep = () => {}) {
  const read = (name) => fs.readFileSync(path.join(folder, name));
  const namesNow = () =>
    fs.readdirSync(folder).filter((name) => fs.statSync(path.join(folder, name)).isFile());
  const files = new Map(namesNow().map((name) => [name, { synced: read(name) }]));
  let syncedNames = new Map(files);

  const syncedBytes = (names) =>
    Object.fromEntries([...names].map(([name, file]) => [name, file.synced]));
  const disk = {
    /** Given a call's name and file, returns an error code to fail it with. */
    fault: () => undefined,
    /** Given the same, may return a promise that the call then waits for. */
    stall: () => undefined,
    rm: (file, options) =>
      step(
        'rm',
        file,
        () => fs.promises.rm(file, options),
        () => files.delete(path.basename(file)),
      ),
    rename: (from, to) =>
      step(
        'rename',
        to,
        () => fs.promises.rename(from, to),
        () => {
          files.set(path.basename(to), files.get(path.basename(from)));
          files.delete(path.basename(from));
        },
      ),
    async open(file, flags, mode) {
      const handle = await step(
        'open',
        file,
        () => fs.promises.open(file, flags, mode),
        () => {
          if (flags === 'w') files.set(path.basename(file), { synced: Buffer.alloc(0) });
        },
      );
      const markSynced = () => {
        if (file === folder) syncedNames = new Map(files);
        else files.get(path.basename(file)).synced = fs.readFileSync(file);
      };
      for (const call of ['sync', 'datasync', 'truncate', 'write']) {
        const real = handle[call].bind(handle);
        handle[call] = (...args) => {
          // Like a real one, a write may take only part of what it is given.
          if (call === 'write') args[2] = Math.min(args[2], 700);
          return step(
            call,
            file,
            () => real(...args),
            call.endsWith('sync') ? markSynced : undefined,
          );
        };
      }
      return handle;
    },
  };

  // One at a time, so that an image never catches a call half done.
  let last = Promise.resolve();
  function step(call, file, act, record) {
    const result = last.then(async () => {
      const name = file === folder ? '.' : path.basename(file);
      await disk.stall(call, name);
      const code = disk.fault(call, name);
      if (code) throw Object.assign(new Error(`${code}: ${call}`), { code });
      const value = await act();
      record?.();
      onStep(`${call} ${path.basename(file)}`, {
        'a kill': Object.fromEntries(namesNow().map((name) => [name, read(name)])),
        'a power cut': syncedBytes(syncedNames),
        'a power cut that kept the renames': syncedBytes(files),
      });
      return value;
    });
    last = result.catch(() => {});
    return result;
  }
  return disk;
}
