import type { Request } from 'express';
import * as v from 'valibot';
import { reasonOf } from '../../client/domain/refusal';
import { ImportOptions, type ImportPreview } from '../../client/domain/transfer';
import { parse } from '../../client/domain/values/parse';
import { Id } from '../../client/domain/values/schemas';
import type { Stores } from '../db/files/fileStore';
import { readHeldFile, useUpHeldFile } from './heldFiles';
import { importFile, previewImport, type FinishedImport, type Import } from './importFile';

// The import page previews a held file and then imports it. Both steps take the page's query, which
// has the options, and the file's id as `upload`.

export const HeldImport = v.object({ upload: Id, ...ImportOptions.entries });

export async function previewHeld(
  stores: Stores,
  uid: string,
  query: unknown,
  pageRequest: Request | undefined,
): Promise<ImportPreview> {
  try {
    return await previewImport({ ...(await requestFor(stores, uid, query)), pageRequest });
  } catch (error) {
    return { columns: [], problem: reasonOf(error) };
  }
}

export async function importHeld(
  stores: Stores,
  uid: string,
  query: unknown,
): Promise<FinishedImport> {
  const request = await requestFor(stores, uid, query);
  return importFile(request, async ({ db }, reveal) => {
    await useUpHeldFile(db, request.upload);
    return reveal();
  });
}

async function requestFor(
  stores: Stores,
  uid: string,
  query: unknown,
): Promise<Import & { upload: string }> {
  const { upload, ...options } = parse(HeldImport, query);
  return {
    database: stores.database,
    files: stores.files,
    uid,
    upload,
    options,
    bytes: await readHeldFile(stores, uid, upload),
  };
}
