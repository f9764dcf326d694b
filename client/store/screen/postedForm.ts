import type { Action } from 'redux';
import { commandsQueued, pageLeft } from '../events';

/** The fields of the form whose refusal this page answers, without its secrets. Only the server sets it. */
export type PostedForm = Partial<Record<string, string>>;

export function postedFormReducer(
  posted: PostedForm | null = null,
  action: Action,
): PostedForm | null {
  return pageLeft.match(action) || commandsQueued.match(action) ? null : posted;
}
