import { isUnread } from '../../domain/people/notifications';
import type { State } from '../reducer';
import { selectProfile } from '../selectors';

export function selectUnreadCount(state: State): number {
  const profile = selectProfile(state);
  return state.history.unread.filter((id) => isUnread(profile, id)).length;
}
