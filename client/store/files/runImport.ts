import { msg, plural } from '@lingui/core/macro';
import { newId } from '../../domain/ids';
import { LIMITS } from '../../domain/limits';
import { word } from '../../domain/messages/i18n';
import { API_ROOT } from '../../domain/paths';
import { Refusal, refusal } from '../../domain/refusal';
import type { ImportReport } from '../../domain/transfer';
import { formatBytes } from '../../domain/values/text';
import { ApiError, remote } from '../api';
import { refuseForm } from '../changes/refusedForms';
import { narrowSeen, selectSeen } from '../changes/seen';
import { commandsQueued, type Step } from '../events';
import { pull } from '../replica/loading';
import { selectLanguage } from '../selectors';
import type { Thunk } from '../store';
import { importStepped } from './importState';

const PROGRESS_EVERY_MS = 400;

/** Sends the file, and then lets `show` go to its preview. */
export function offerFile(file: File, show: (upload: string) => unknown): Thunk<Promise<void>> {
  return asStep(async (dispatch, getState, { api }) => {
    if (file.size > LIMITS.importBytes)
      throw refusal(413, 'upload.tooLarge', {
        size: formatBytes(LIMITS.importBytes, selectLanguage(getState())),
      });
    const onProgress = (progress: number) =>
      dispatch(importStepped({ name: 'uploading', progress }));
    onProgress(0);
    const { upload } = (await remote(api).upload(
      `${API_ROOT}/imports/uploads`,
      file,
      onProgress,
    )) as { upload: string };
    dispatch(importStepped({ name: 'reading' }));
    await show(upload);
  });
}

/** Runs an import and records it as one gesture, which Undo takes back like any other. */
export function runImport(
  options: Record<string, string>,
  show: () => unknown,
): Thunk<Promise<void>> {
  return asStep(async (dispatch, getState, { api }) => {
    const showProgress = async () => {
      const running = (await api.listImports()).find(({ written }) => written !== null);
      if (running && getState().imports.step)
        dispatch(
          importStepped({
            name: 'importing',
            progress: (running.written ?? 0) / (running.tasks || 1),
          }),
        );
    };
    dispatch(importStepped({ name: 'importing' }));
    const timer = setInterval(() => void showProgress().catch(() => undefined), PROGRESS_EVERY_MS);
    const path = `/imports/held?${new URLSearchParams(options).toString()}`;
    const { projects, counts } = await remote(api)
      .call<ImportReport>('POST', path)
      .finally(() => clearInterval(timer));

    await dispatch(pull()).catch(() => undefined);
    await show();
    const reverse = projects.map(({ pid }): Step => ({
      type: 'project/delete',
      args: { pid },
      seen: { ...narrowSeen(selectSeen(getState()), [pid]), isUndo: true },
    }));
    const count = counts.tasks;
    const label = word(
      selectLanguage(getState()),
      msg`${plural(count, { one: 'Imported # task', other: 'Imported # tasks' })}`,
    );
    dispatch(commandsQueued({ entries: [], gesture: { ids: [newId()], label, reverse } }));
  });
}

function asStep(work: Thunk<Promise<void>>): Thunk<Promise<void>> {
  return async (dispatch) => {
    try {
      await dispatch(work);
    } catch (error) {
      if (!(error instanceof ApiError || error instanceof Refusal)) throw error;
      dispatch(refuseForm({ typed: null, reason: error.reason }));
    } finally {
      dispatch(importStepped(null));
    }
  };
}
