import fs from 'node:fs';
import path from 'node:path';
import { onTestEnd } from './hooks.js';

/**
 * Makes a folder act as a disk of its own, for a server in this process. After `fill`, its files may
 * together grow only by what others of them give up.
 */
export function boundedFolder(folder) {
  let capacity = Infinity;
  const usedBytes = () =>
    fs
      .readdirSync(folder, { recursive: true })
      .map((name) => fs.statSync(path.join(folder, name), { throwIfNoEntry: false }))
      .reduce((sum, stats) => sum + (stats?.isFile() ? stats.size : 0), 0);

  const { open } = fs.promises;
  onTestEnd(() => (fs.promises.open = open));
  fs.promises.open = async (file, ...rest) => {
    const handle = await open(file, ...rest);
    if (!String(file).startsWith(folder)) return handle;
    const write = handle.write.bind(handle);
    handle.write = async (buffer, offset, length, position) => {
      const room = capacity - usedBytes();
      if (room <= 0) throw Object.assign(new Error('ENOSPC: write'), { code: 'ENOSPC' });
      return write(buffer, offset, Math.min(length, room), position);
    };
    return handle;
  };
  return { fill: () => (capacity = usedBytes()) };
}
