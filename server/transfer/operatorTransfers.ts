import * as v from 'valibot';
import { englishRefusal } from '../../client/domain/refusal';
import {
  EXPORT_FORMATS,
  ImportOptions,
  type ExportFormat,
  type ImportReport,
} from '../../client/domain/transfer';
import { parse } from '../../client/domain/values/parse';
import { Id, oneOf } from '../../client/domain/values/schemas';
import { listUsers } from '../accounts/accounts';
import type { Database } from '../db/database';
import type { Stores } from '../db/files/fileStore';
import { findLocalUid } from '../queries/users/users';
import { importFile, previewImport, reportIn } from './importFile';

/** Holds the command line's flags as plain data, since they may be sent to a running server. */
export type Flags = Partial<Record<string, string>>;

const ExportFlags = v.object({
  format: v.optional(oneOf(Object.keys(EXPORT_FORMATS) as ExportFormat[]), 'json'),
  pid: v.optional(Id),
});

export async function importForOperator(
  { database, files }: Stores,
  flags: Flags,
  bytes: Buffer,
): Promise<ImportReport> {
  const request = {
    database,
    files,
    uid: await uidFor(database, flags),
    bytes,
    options: parse(ImportOptions, flags),
  };
  return flags.dryRun
    ? reportIn(await previewImport(request))
    : importFile(request, (_writer, reveal) => reveal());
}

export async function exportForOperator(
  database: Database,
  flags: Flags,
): Promise<AsyncIterable<string>> {
  const { exportFile } = await import('./exportFile');
  return (await exportFile(database, await uidFor(database, flags), parse(ExportFlags, flags)))
    .content;
}

function uidFor(database: Database, { user }: Flags): Promise<string> {
  return database.read(async ({ db }) => {
    const users = await listUsers(db);
    if (!user && users.length <= 1) return findLocalUid(db);
    const found = users.find(({ email }) => email === user?.toLowerCase());
    if (found) return found.uid;
    throw englishRefusal(
      400,
      'user.notNamed',
      user
        ? `There is no account for ${user}.`
        : 'There are several accounts. Name one with --user EMAIL.',
    );
  });
}
