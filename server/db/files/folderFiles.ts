import fs from 'node:fs/promises';
import path from 'node:path';
import { isId } from '../../../client/domain/ids';
import { codeOf, storageFailure } from '../../base/errors';
import { createFolder, Folder } from '../sqljs/folder';
import type { FileStore } from './fileStore';

const FILES_FOLDER = 'files';

/** Keeps each attachment as a plain file beside the embedded database. */
export class FolderFiles implements FileStore {
  readonly folder: Folder;

  constructor(dataDir: string) {
    this.folder = new Folder(path.join(dataDir, FILES_FOLDER));
  }

  async read(aid: string): Promise<AsyncIterable<Buffer> | null> {
    try {
      return (await fs.open(this.folder.pathOf(checked(aid)))).createReadStream();
    } catch (error) {
      if (codeOf(error) === 'ENOENT') return null;
      throw error;
    }
  }

  async write(aid: string, content: AsyncIterable<Buffer>): Promise<void> {
    try {
      await createFolder(this.folder.path);
      await this.folder.replace(checked(aid), content);
    } catch (error) {
      // Only disk errors name a system call. Any other error came from reading the content.
      throw error instanceof Error && 'syscall' in error ? storageFailure(error) : error;
    }
  }

  async remove(aid: string): Promise<void> {
    for (const name of [checked(aid), `${aid}.tmp`])
      await fs.rm(this.folder.pathOf(name), { force: true });
  }

  async list(): Promise<string[]> {
    return (await fs.readdir(this.folder.path).catch(() => [])).filter(isId);
  }
}

/** The ids in a backup come from outside, and must not name a path. */
function checked(aid: string): string {
  if (isId(aid)) return aid;
  throw new Error('A file has a malformed id.');
}
