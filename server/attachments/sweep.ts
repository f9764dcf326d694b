import type { Stores } from '../db/files/fileStore';
import { allowReserve } from '../db/reserve';

/** Frees the files that no task holds any more, and those of uploads that a crash cut off. */
export async function sweepFiles(stores: Stores): Promise<void> {
  const due = await stores.database.read(({ db }) =>
    db
      .selectFrom('files')
      .select('aid')
      .where('tid', 'is', null)
      .where('keepUntil', '<', new Date().toISOString())
      .execute(),
  );
  for (const { aid } of due) await discardFile(stores, aid);
}

/**
 * Removes a file unless a task holds it. Its row is deleted last, so that after a crash the next
 * sweep finishes the job.
 */
export async function discardFile({ database, files }: Stores, aid: string): Promise<void> {
  // From this write on, no command can attach the file.
  const loose = await database.write(({ db }) => {
    allowReserve(db);
    return db
      .updateTable('files')
      .set({ keepUntil: '' })
      .where('aid', '=', aid)
      .where('tid', 'is', null)
      .returning('aid')
      .execute();
  });
  if (loose.length === 0) return;
  await files.remove(aid);
  await database.write(({ db }) => db.deleteFrom('files').where('aid', '=', aid).execute());
}
