import fs from 'node:fs/promises';
import path from 'node:path';
import { msg } from '@lingui/core/macro';
import { sql } from 'kysely';
import { DAY_MS } from '../../client/domain/dates/days';
import { word } from '../../client/domain/messages/i18n';
import type { Language } from '../../client/domain/messages/languages';
import type { ServerStatus } from '../../client/domain/serverStatus';
import { findAccount } from '../accounts/accounts';
import type { Caller } from '../accounts/caller';
import type { AccountServices } from '../accounts/services';
import { backupsIn } from '../backups/automatic';
import { listDailies } from '../backups/earlierDailies';
import { serverRefusal } from '../base/refusals';
import { hasMail } from '../base/settings';
import { VERSION } from '../base/version';
import type { Sql } from '../db/database';
import { EmbeddedDatabase } from '../db/sqljs/embeddedDatabase';
import { problemsOf } from './problems';

type Store = Pick<ServerStatus, 'store' | 'databaseBytes' | 'freeBytes' | 'lastBackupAt'>;

export async function readStatus(
  { database, settings }: AccountServices,
  caller: Caller,
  language: Language,
): Promise<ServerStatus> {
  const { isAdmin, faults, attachmentBytes, hasData } = await database.read(async ({ db }) => ({
    isAdmin: !caller.credential || (await findAccount(db, 'users.uid', caller.uid))?.isAdmin,
    faults: await db.selectFrom('faults').selectAll().execute(),
    attachmentBytes: Number(
      (
        await db
          .selectFrom('files')
          .select(sql`sum(size)`.as('sum'))
          .executeTakeFirst()
      )?.sum ?? 0,
    ),
    hasData: Boolean(
      await db
        .selectFrom('projects')
        .select('pid')
        .where('createdAt', '<', new Date(Date.now() - DAY_MS).toISOString())
        .limit(1)
        .executeTakeFirst(),
    ),
  }));
  if (!isAdmin) throw serverRefusal(403, 'status.needsAdministrator');

  const store =
    database instanceof EmbeddedDatabase
      ? await embeddedStore(database, settings.dataDir, language)
      : await database.read(({ db }) => postgresStore(db));
  const facts = {
    version: VERSION,
    node: process.versions.node,
    ...store,
    attachmentBytes,
    hasMail: hasMail(settings),
    hasSignOn: Boolean(settings.oidc),
  };
  return {
    ...facts,
    problems: problemsOf({ ...facts, settings, caller, faults, hasData }, language),
  };
}

async function embeddedStore(
  database: EmbeddedDatabase,
  dataDir: string,
  language: Language,
): Promise<Store> {
  const [newest] = await listDailies(backupsIn(dataDir));
  const { bavail, bsize } = await fs.statfs(dataDir);
  return {
    store: word(language, msg`Embedded, in ${{ folder: dataDir }}`),
    databaseBytes: database.bytesOnDisk,
    freeBytes: bavail * bsize,
    lastBackupAt: newest
      ? (await fs.stat(path.join(backupsIn(dataDir), newest.name))).mtime.toISOString()
      : null,
  };
}

async function postgresStore(db: Sql): Promise<Store> {
  const { version, bytes, lastBackupAt } = await db
    .selectFrom('instance')
    .select([
      'lastBackupAt',
      sql<string>`split_part(current_setting('server_version'), ' ', 1)`.as('version'),
      sql`pg_database_size(current_database())`.as('bytes'),
    ])
    .executeTakeFirstOrThrow();
  return {
    store: `PostgreSQL ${version}`,
    databaseBytes: Number(bytes),
    freeBytes: null,
    lastBackupAt,
  };
}
