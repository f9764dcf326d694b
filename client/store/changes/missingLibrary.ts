import type { OnDemand } from '../../domain/onDemand';
import { formReader } from '../../domain/forms/formReader';
import { repeatEngine } from '../../domain/repeats/occurrences';
import type { Data } from '../replica/replica';
import { readerOf } from './reader';

/** An intent, or a form's submission. */
interface Request {
  type: string;
  args: object;
}

/**
 * Returns the library that must load before the rules can run these requests, if any. Rules cannot
 * wait, so a rule that starts to use a library must be covered here.
 */
export function findMissingLibrary(requests: Request[], data: Data): OnDemand<unknown> | undefined {
  if (!formReader.isLoaded() && requests.some(({ type }) => type.startsWith('form/')))
    return formReader;
  if (!repeatEngine.isLoaded() && requests.some((request) => involvesRepeat(request, data)))
    return repeatEngine;
  return undefined;
}

function involvesRepeat({ type, args }: Request, data: Data): boolean {
  const { repeat, repeatStart, tid, tids } = args as Record<string, unknown>;
  if (type === 'project/duplicate' || repeat || repeatStart) return true;
  const reader = readerOf(data);
  return [tid, tids].flat().some((id) => typeof id === 'string' && reader.task(id)?.task.repeat);
}
