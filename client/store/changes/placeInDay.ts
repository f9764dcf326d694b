import type { Intent } from '../../domain/commands/commandTypes';
import { LIMITS } from '../../domain/limits';
import type { Condition } from '../../domain/lists/conditions';
import { inDayOrder, orderOfDay, OVERDUE } from '../../domain/lists/dayOrder';
import { isDueBefore, isDueOn, isForToday } from '../../domain/lists/namedConditions';
import { matchCacheFor } from '../lists/matchCache';
import { selectionCleared } from '../screen/selection';
import { selectCalendar, selectCopies, selectProfile } from '../selectors';
import type { Thunk } from '../store';
import { act } from './commands';

/** A place in the order of a day, beside one of its tasks. */
export interface DayPlace {
  day: string;
  before?: string | undefined;
  after?: string | undefined;
}

/** Puts tasks in a day, at a place if one is given, and schedules those that were on another. */
export function placeInDay(tids: string[], { day, before, after }: DayPlace): Thunk {
  return (dispatch, getState) => {
    const state = getState();
    const { today, zone } = selectCalendar(state);
    const earlier = isDueBefore(today);
    const onDay: Condition =
      day === today ? ['and', isForToday(today), ['not', earlier]] : isDueOn(day);
    const where = day === OVERDUE ? earlier : onDay;
    // The order comes from the store, since a filter or a long list leaves rows out of the page.
    const matches = matchCacheFor(
      { show: 'all', sort: 'due', zone, where },
      '',
    )(Object.values(selectCopies(state)));
    const order = inDayOrder(
      matches
        .map(({ task }) => task)
        .filter(({ tid, completedAt }) => !completedAt || tids.includes(tid)),
      orderOfDay(selectProfile(state), day),
    ).map(({ tid }) => tid);
    const arriving = tids.filter((tid) => !order.includes(tid));
    if (day === OVERDUE && arriving.length > 0) return;

    const others = order.filter((tid) => !tids.includes(tid));
    const index = after ? others.indexOf(after) + 1 : others.indexOf(before ?? '');
    const placed = others.toSpliced(index < 0 ? others.length : index, 0, ...tids);
    const intents = arriving.map((tid): Intent => ({ type: 'task/schedule', args: { tid, day } }));
    if (before ?? after)
      intents.push({
        type: 'day/order',
        args: { day, tids: placed.slice(0, LIMITS.orderedTasks) },
      });
    dispatch(act(intents));
    dispatch(selectionCleared());
  };
}
