import type { Request } from 'express';
import { liveTask } from '../../client/domain/commands/lookups';
import { isId } from '../../client/domain/ids';
import { Refusal } from '../../client/domain/refusal';
import { receiveAttachment } from '../files/attach';
import { filesIn, noFile } from '../http/incomingFiles';
import { browseAs } from '../queries/browsing';
import { readAs } from '../queries/reader';
import type { Services } from '../services';

/** Attaches the files of a plain form to the task in its field `tid`. */
export async function attachFromForm(
  services: Services,
  uid: string,
  request: Request,
): Promise<void> {
  let count = 0;
  for await (const file of filesIn(request)) {
    const { tid } = file.fields;
    if (!isId(tid)) throw new Refusal(400, 'The form names no task.');
    await browseAs(services, uid, (viewer) => readAs(viewer, liveTask(tid)));
    await receiveAttachment(services, { uid, tid }, file, (writer, { intent }) =>
      writer.run(intent),
    );
    count++;
  }
  if (count === 0) throw noFile();
}
