import fs from 'node:fs/promises';
import path from 'node:path';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { ZipFile } from 'yazl';
import { compareText } from '../../client/domain/lists/order';
import { Zip } from '../base/zip';
import { FolderFiles } from '../db/files/folderFiles';
import { DATABASE_ENTRY, fileEntry, MANIFEST_ENTRY, readManifest, type Manifest } from './manifest';
import { ENTRY_OPTIONS, saveArchive } from './writeArchive';

// Only the newest daily backup holds its attachments, since that is the one that people copy elsewhere.
// The earlier ones share theirs in one folder. An attachment never changes, so its id names its bytes.

const DAILY_NAME = /^(daily|earlier)-(\d{4}-\d\d-\d\d)\.zip$/;
const DAYS_KEPT = 7;

/** Lists the daily backups of both kinds, the newest first. */
export async function listDailies(
  folder: string,
): Promise<{ name: string; day: string; isWhole: boolean }[]> {
  const names = await fs.readdir(folder).catch(() => []);
  return names
    .flatMap((name) => {
      const [, kind, day] = DAILY_NAME.exec(name) ?? [];
      return day ? { name, day, isWhole: kind === 'daily' } : [];
    })
    .sort((a, b) => compareText(b.day, a.day));
}

/** Each step leaves every backup whole, so a crash at any point loses nothing, and the next run goes on. */
export async function tidyDailies(folder: string): Promise<void> {
  const dailies = await listDailies(folder);
  const kept = [...new Set(dailies.map(({ day }) => day))].slice(0, DAYS_KEPT);
  for (const { name } of dailies.filter(({ day }) => !kept.includes(day)))
    await fs.rm(path.join(folder, name));

  // A damaged backup stays as it is, and must not keep the others from being thinned.
  const faults: unknown[] = [];
  for (const { name, day } of dailies.filter((each) => each.isWhole && kept.indexOf(each.day) > 0))
    await shareAttachments(folder, name, `earlier-${day}.zip`).catch((error: unknown) =>
      faults.push(error),
    );
  await removeUnshared(folder);
  if (faults.length > 0) throw faults[0];
}

async function shareAttachments(folder: string, name: string, newName: string): Promise<void> {
  const shared = new FolderFiles(folder);
  await withZip(path.join(folder, name), async (zip) => {
    const sharedFiles = [...zip.entries.keys()]
      .map((entry) => path.posix.basename(entry))
      .filter((aid) => zip.entries.has(fileEntry(aid)));
    const there = new Set(await shared.list());
    for (const aid of sharedFiles)
      if (!there.has(aid)) await shared.write(aid, zip.read(fileEntry(aid)));

    const manifest: Manifest = {
      ...readManifest(await text(zip.read(MANIFEST_ENTRY))),
      sharedFiles,
    };
    const [thin, database] = [
      new ZipFile(),
      Readable.from(zip.read(DATABASE_ENTRY), { objectMode: false }),
    ];
    const archive = Readable.from(thin.outputStream, { objectMode: false });
    database.on('error', (error) => archive.on('error', () => undefined).destroy(error));
    thin.addBuffer(Buffer.from(JSON.stringify(manifest, null, 2)), MANIFEST_ENTRY, ENTRY_OPTIONS);
    thin.addReadStream(database, DATABASE_ENTRY, ENTRY_OPTIONS);
    thin.end();
    await saveArchive(path.join(folder, newName), archive);
  });
  await fs.rm(path.join(folder, name));
}

async function removeUnshared(folder: string): Promise<void> {
  const needed = new Set<string>();
  for (const { name } of (await listDailies(folder)).filter(({ isWhole }) => !isWhole)) {
    const manifest = readManifest(
      await withZip(path.join(folder, name), (zip) => text(zip.read(MANIFEST_ENTRY))),
    );
    for (const aid of manifest.sharedFiles ?? []) needed.add(aid);
  }
  const shared = new FolderFiles(folder);
  for (const aid of await shared.list()) if (!needed.has(aid)) await shared.remove(aid);
}

async function withZip<Result>(file: string, use: (zip: Zip) => Promise<Result>): Promise<Result> {
  const zip = await Zip.open(file);
  return use(zip).finally(() => zip.close());
}
