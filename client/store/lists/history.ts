import type { Action } from 'redux';
import type { HistoryEntry } from '../../domain/history/entries';
import type { OccurrencePage } from '../../domain/lists/logbook';
import type { Notification } from '../../domain/people/notifications';
import type { PullReply } from '../../domain/sync/pull';
import { pulled } from '../events';
import { requestFailed, SIGNED_OUT } from '../session/connection';

/** Holds what only the server writes: pages of history, by `historyKey`, notifications and completed occurrences. */
export interface History {
  histories: Record<string, HistoryEntry[]>;
  notifications: { before: number; items: Notification[] } | null;
  occurrences: OccurrencePage | null;
  unread: number[];
  labelScope?: PullReply['labelScope'];
}

const EMPTY: History = { histories: {}, notifications: null, occurrences: null, unread: [] };
const HISTORIES_KEPT = 20;

export function historyReducer(history: History = EMPTY, action: Action): History {
  if (requestFailed.match(action) && action.payload.status === SIGNED_OUT) return EMPTY;
  if (!pulled.match(action)) return history;

  const {
    pids,
    unread,
    histories = {},
    notifications = history.notifications,
    occurrences = history.occurrences,
    labelScope = history.labelScope,
  } = action.payload.reply;
  const isVisible = ({ pid }: { pid: string }) => pids.includes(pid);
  const kept = Object.entries(history.histories).filter(
    ([key, entries]) => !(key in histories) && entries.every(isVisible),
  );
  return {
    histories: { ...Object.fromEntries(kept.slice(-HISTORIES_KEPT)), ...histories },
    notifications: notifications && {
      ...notifications,
      items: notifications.items.filter(isVisible),
    },
    occurrences: occurrences && { ...occurrences, items: occurrences.items.filter(isVisible) },
    unread,
    labelScope,
  };
}
