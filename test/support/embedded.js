import fs from 'node:fs';
import path from 'node:path';
import { sql } from 'kysely';
import { openEmbedded } from '../../server/app/openStorage.ts';
import { Folder } from '../../server/db/sqljs/folder.ts';
import { temporaryFolder } from './files.js';

export const SNAPSHOT = 'lockstep.sqlite';
export const JOURNAL = 'lockstep.journal';

/** No key, so that an entry replayed twice shows as a second row. */
export const createNotes = ({ db }) => sql`create table notes (text text)`.execute(db);

/** The embedded engine by itself, with one table of notes. */
export async function openNotes(folder, { disk, migrations = [createNotes], ...options } = {}) {
  const warnings = [];
  const warn = (_, message) => warnings.push(message);
  const log = { debug() {}, warn, error: warn };
  const database = await openEmbedded(new Folder(folder, disk), { log, migrations, ...options });
  return {
    database,
    warnings,
    close: () => database.close(),
    add: (text) => database.write(({ db }) => db.insertInto('notes').values({ text }).execute()),
    all: () =>
      database.read(async ({ db }) =>
        (await db.selectFrom('notes').select('text').execute()).map(({ text }) => text),
      ),
  };
}

/** The two data files as they are now, which is what a kill would leave. */
export function imageOf(folder) {
  return Object.fromEntries(
    [SNAPSHOT, JOURNAL].map((name) => [name, fs.readFileSync(path.join(folder, name))]),
  );
}

export function folderWith(image) {
  const folder = temporaryFolder();
  for (const [name, bytes] of Object.entries(image))
    if (bytes) fs.writeFileSync(path.join(folder, name), bytes);
  return folder;
}

export async function notesAfterRestart(image, options) {
  const store = await openNotes(folderWith(image), options);
  return store.all().finally(store.close);
}
