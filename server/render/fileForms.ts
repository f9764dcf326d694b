import type { Request } from 'express';
import { liveTask } from '../../client/domain/commands/lookups';
import { isId } from '../../client/domain/ids';
import { heldImportPath, IMPORT_PATH } from '../../client/domain/paths';
import { englishRefusal } from '../../client/domain/refusal';
import { receiveAttachment } from '../attachments/attach';
import { filesIn, noFile, withFileIn } from '../http/incomingFiles';
import { readWithIndex } from '../queries/lists/indexedReads';
import { readAs } from '../queries/reader';
import { holdFile } from '../transfer/heldFiles';
import { seenIn } from './formPost';
import type { PageServices } from './services';

/** Takes a plain form with files, and returns the path to go to. */
export async function takeFiles(
  services: PageServices,
  uid: string,
  request: Request,
  path: string,
): Promise<string> {
  if (path.split('?')[0] === IMPORT_PATH)
    return withFileIn(request, '', async (file) =>
      heldImportPath(await holdFile(services, uid, file), file.name),
    );
  await attachFromForm(services, uid, request);
  return path;
}

/** Attaches each file to the task that the form's `tid` field names. */
async function attachFromForm(
  services: PageServices,
  uid: string,
  request: Request,
): Promise<void> {
  let count = 0;
  for await (const file of filesIn(request)) {
    const { tid } = file.fields;
    if (!isId(tid)) throw englishRefusal(400, 'form.noTask', 'The form names no task.');
    const seen = seenIn(file.fields._seen);
    await readWithIndex(services, uid, (viewer) => readAs(viewer, liveTask(tid)));
    await receiveAttachment(services, { uid, tid }, file, (writer, { intent }) =>
      writer.runAt(new Date(), intent, { seen }),
    );
    count++;
  }
  if (count === 0) throw noFile();
}
