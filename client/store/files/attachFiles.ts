import { newId } from '../../domain/ids';
import { LIMITS } from '../../domain/limits';
import { attachmentsPath } from '../../domain/paths';
import type { Task } from '../../domain/rows';
import { formatBytes, quote } from '../../domain/values/text';
import { ApiError, remote } from '../api';
import { formRefused } from '../events';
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
        if (!(error instanceof ApiError)) throw error;
        const detail = `${quote(file.name)} was not attached. ${error.message}`;
        dispatch(formRefused({ typed: null, reason: { status: error.status, detail } }));
      } finally {
        dispatch(uploadEnded(upload.id));
      }
    }
  };
}

function refuseEarly({ size }: File, { pid, tid }: Task, { replica }: State): void {
  if (size > LIMITS.attachmentBytes)
    throw new ApiError(413, `It is over the limit of ${formatBytes(LIMITS.attachmentBytes)}.`);
  if (!taskIn(replica.copies[pid]?.tasks ?? [], tid))
    throw new ApiError(404, 'The task has not reached the server yet. Try again once it is saved.');
}
