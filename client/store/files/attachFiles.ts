import { newId } from '../../domain/ids';
import { LIMITS } from '../../domain/limits';
import { attachmentsPath } from '../../domain/paths';
import { reasonOf, refusal } from '../../domain/refusal';
import type { Task } from '../../domain/rows';
import { formatBytes, shorten } from '../../domain/values/text';
import { ApiError, remote } from '../api';
import { refuseForm } from '../changes/refusedForms';
import type { State } from '../reducer';
import { pull } from '../replica/loading';
import { taskIn } from '../replica/taskTable';
import type { Thunk } from '../store';
import { uploadEnded, uploadProgressed } from './uploads';

/** Uploads the files one after the other, since a browser has few connections to an origin. */
export function attachFiles(task: Task, files: File[]): Thunk<Promise<void>> {
  return async (dispatch, getState, { api }) => {
    const { tid } = task;
    const uploads = files.map((file) => ({ file, upload: { id: newId(), tid, name: file.name } }));
    for (const { upload } of uploads) dispatch(uploadProgressed({ ...upload, progress: 0 }));

    for (const { file, upload } of uploads) {
      try {
        refuseEarly(file, task, getState());
        await remote(api).upload(
          `${attachmentsPath(task)}?${new URLSearchParams({ filename: file.name }).toString()}`,
          file,
          (progress) => dispatch(uploadProgressed({ ...upload, progress })),
        );
        await dispatch(pull()).catch(() => undefined);
      } catch (error) {
        const cause = error instanceof ApiError ? error.reason : reasonOf(error);
        const { reason } = refusal(cause.status, 'attachment.notAttached', {
          name: shorten(file.name),
          cause: cause.detail,
        }).causedBy(cause);
        dispatch(refuseForm({ typed: null, reason }));
      } finally {
        dispatch(uploadEnded(upload.id));
      }
    }
  };
}

function refuseEarly({ size }: File, { pid, tid }: Task, { replica, session }: State): void {
  if (size > LIMITS.attachmentBytes)
    throw refusal(413, 'attachment.tooLarge', {
      size: formatBytes(LIMITS.attachmentBytes, session.language),
    });
  if (!taskIn(replica.copies[pid]?.tasks ?? [], tid)) throw refusal(404, 'attachment.taskNotSaved');
}
