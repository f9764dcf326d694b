import type { Stores } from '../db/files/fileStore';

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

/** Does nothing to a file that a task holds. The row goes last, so a crash leaves it for the next sweep. */
export async function discardFile({ database, files }: Stores, aid: string): Promise<void> {
  // From this write on, no command can attach it.
  const loose = await database.write(({ db }) =>
    db
      .updateTable('files')
      .set({ keepUntil: '' })
      .where('aid', '=', aid)
      .where('tid', 'is', null)
      .returning('aid')
      .execute(),
  );
  if (loose.length === 0) return;
  await files.remove(aid);
  await database.write(({ db }) => db.deleteFrom('files').where('aid', '=', aid).execute());
}
