import { webcrypto } from 'node:crypto';
import { Readable } from 'node:stream';
import { msg } from '@lingui/core/macro';
import type { Request } from 'express';
import { ask } from '../../client/domain/commands/questions';
import { lastRankIn } from '../../client/domain/commands/ranking';
import { formatMoment } from '../../client/domain/dates/ago';
import { calendarOf } from '../../client/domain/dates/calendar';
import type { Source } from '../../client/domain/history/entries';
import { newId } from '../../client/domain/ids';
import { word } from '../../client/domain/messages/i18n';
import { ENGLISH } from '../../client/domain/messages/languages';
import { inboxId, isInbox } from '../../client/domain/projects';
import { Refusal } from '../../client/domain/refusal';
import type { ImportOptions, ImportPreview, ImportReport } from '../../client/domain/transfer';
import { storeUpload } from '../attachments/attach';
import { discardFile } from '../attachments/sweep';
import { fillInbox } from '../commands/fillInbox';
import {
  beginStaging,
  discardStaging,
  endStaging,
  stagePortion,
  type Portion,
} from '../commands/staging';
import { writeAs } from '../commands/writePath';
import type { Writer } from '../commands/writer';
import type { Stores } from '../db/files/fileStore';
import { loadLanguageOf } from '../http/language';
import { listImports } from '../queries/projects/imports';
import { listProjects } from '../queries/projects/projects';
import { readAs } from '../queries/reader';
import { readProfile } from '../queries/users/users';
import type { Arrangements } from './account/arrangements';
import { Restoring } from './account/restoring';
import { withAccounts } from './assignees';
import { withFreeIds } from './freeIds';
import { storable } from './planning/texts';
import type { Prepared } from './prepare';
import { prepareInWorker } from './prepareInWorker';

export interface Import extends Stores {
  uid: string;
  via?: Source | undefined;
  bytes: Buffer;
  options: ImportOptions;
  /** With the request of a page or a tab, warnings are in its language, and otherwise in English. */
  pageRequest?: Request | undefined;
}

export type FinishedImport = ImportReport & { iid: string };

/** Runs in the import's last transaction, and calls `reveal` unless the import must not be done. */
export type Finish<Result> = (
  writer: Writer,
  reveal: () => Promise<FinishedImport>,
  digest: string,
) => Promise<Result>;

export async function previewImport(request: Import): Promise<ImportPreview> {
  return (await examine(request)).preview;
}

/**
 * Imports all of a file or none. Nobody sees any of it until the last commit, and a failure removes
 * what was stored.
 */
export async function importFile<Result>(request: Import, finish: Finish<Result>): Promise<Result> {
  const { database, uid, options } = request;
  const { preview, projects, portions, files, arrangements, digest } = await examine(request);
  const report = reportIn(preview);
  const iid = newId();
  const staging = {
    iid,
    uid,
    digest,
    filename: storable(options.filename ?? ''),
    tasks: report.counts.tasks,
  };
  const uploads = files.map((file) => ({ ...file, aid: newId() }));
  try {
    for (const { aid, bytes } of uploads)
      await storeUpload(request, { aid, uid }, Readable.from([Buffer.from(bytes)]));
    await database.write(({ db }) => beginStaging(db, staging, projects));
    for (const json of portions)
      await database.write(({ db }) => stagePortion(db, staging, JSON.parse(json) as Portion));
    return await writeAs(database, request, (writer) => {
      const reveal = async () => {
        if (arrangements) await finishWithAccount(writer, iid, arrangements);
        else await writer.run({ type: 'import/finish', args: { iid } });
        for (const { tid, aid, name } of uploads)
          await writer.run({ type: 'attachment/add', args: { tid, aid, name } });
        await endStaging(
          writer.db,
          iid,
          report.projects.map(({ pid }) => pid),
        );
        return { iid, ...report };
      };
      return finish(writer, reveal, digest);
    });
  } finally {
    // If this clean-up fails, the housekeeping does it later.
    await discardStaging(database, iid).catch(() => undefined);
    for (const { aid } of uploads) await discardFile(request, aid).catch(() => undefined);
  }
}

/** The profile may have changed since the file was read, so the commands are worked out anew. */
async function finishWithAccount(
  writer: Writer,
  iid: string,
  arrangements: Arrangements,
): Promise<void> {
  const inbox = (await writer.read(ask('staged', iid))).find(({ pid }) => isInbox(pid));
  await writer.run({ type: 'import/finish', args: { iid } });
  const profile = await writer.read(ask('profile', true));
  await writer.run(...new Restoring(profile, arrangements).intents);
  if (inbox) await fillInbox(writer, inbox);
}

export function reportIn(preview: ImportPreview): ImportReport {
  if ('report' in preview) return preview.report;
  throw new Refusal(preview.problem);
}

async function examine({
  database,
  uid,
  bytes,
  options,
  pageRequest,
}: Import): Promise<Prepared & { digest: string }> {
  const digest = Buffer.from(await webcrypto.subtle.digest('SHA-256', bytes)).toString('hex');
  const { user, inboxRank, live, same } = await database.read(async ({ db }) => {
    const viewer = { db, uid };
    const live = new Set(
      (await listProjects(viewer)).flatMap(({ pid, deletedAt }) => (deletedAt ? [] : pid)),
    );
    return {
      user: await readProfile(viewer),
      inboxRank: await readAs(viewer, lastRankIn(inboxId(uid))),
      live,
      same: await listImports(viewer, ['digest', digest]),
    };
  });

  const now = Date.now();
  const language = pageRequest ? await loadLanguageOf(pageRequest, user.language) : ENGLISH;
  const prepared = await prepareInWorker({ bytes, options, user, now, inboxRank, language });
  const { preview } = prepared;
  if (!('report' in preview)) return { ...prepared, digest };
  const { assignees, account, projects } = preview.report;
  preview.report.assignees = await database.read(({ db }) => withAccounts({ db, uid }, assignees));
  // What an import put in the Inbox outlasts its undo. One that put nothing there made a project more.
  const earlier = same.find(
    ({ pids }) =>
      pids.some((pid) => live.has(pid)) ||
      (Boolean(account?.inboxTasks) && pids.length === projects.length),
  );
  if (earlier) {
    const when = formatMoment(earlier.at, calendarOf(user, now, language));
    preview.report.warnings.unshift({
      line: null,
      message: word(
        language,
        msg`This file was imported before, on ${when}. Importing it again makes copies.`,
      ),
    });
  }
  return {
    ...(preview.report.format === 'lockstep'
      ? await withFreeIds(database, uid, prepared)
      : prepared),
    digest,
  };
}
