import { msg } from '@lingui/core/macro';
import { LIMITS } from '../../limits';
import { orderOfDay } from '../../lists/dayOrder';
import { rememberedView } from '../../people/profile';
import { isEqual, reviseProfile } from '../changes';
import type { Args } from '../commandTypes';
import type { Decision } from '../effect';
import { ask } from '../questions';

// These rules change only how their own user sees things. So they read no project and refuse
// nothing, however late they come, and at a limit they forget the oldest choice.

export function* rememberView({ pid, query }: Args<'view/remember'>): Decision {
  const profile = yield* ask('profile', true);
  const views = profile.views.filter(([each]) => each !== pid);
  if (query) views.push([pid, query]);
  const isSame = query === rememberedView(profile, pid);
  return {
    changes: isSame ? [] : reviseProfile(profile, { views: views.slice(-LIMITS.rememberedViews) }),
    undo: [],
  };
}

export function* foldSection({ sid, isFolded }: Args<'view/foldSection'>): Decision {
  const profile = yield* ask('profile', true);
  const folded = new Set(profile.foldedSections);
  if (isFolded) folded.add(sid);
  else folded.delete(sid);
  return {
    changes: reviseProfile(profile, { foldedSections: [...folded].slice(-LIMITS.foldedSections) }),
    undo: [],
  };
}

export function* foldFolder({ fid, isFolded }: Args<'view/foldFolder'>): Decision {
  const profile = yield* ask('profile', true);
  const folders = profile.folders.map((each) => (each.fid === fid ? { ...each, isFolded } : each));
  return {
    changes: reviseProfile(profile, { folders }),
    undo: [],
  };
}

/** An id whose task is not on that day does no harm, so the order names the whole day as it was seen. */
export function* orderDay({ day, tids }: Args<'day/order'>): Decision {
  const profile = yield* ask('profile', true);
  const previous = orderOfDay(profile, day);
  const dayOrders = profile.dayOrders.filter(([each]) => each !== day);
  if (tids.length > 0) dayOrders.push([day, tids]);
  while (dayOrders.flatMap(([, each]) => each).length > LIMITS.orderedTasks) dayOrders.shift();
  return {
    changes: isEqual(previous, tids) ? [] : reviseProfile(profile, { dayOrders }),
    label: msg`Changed the order of the day`,
    undo: [{ type: 'day/order', args: { day, tids: previous } }],
  };
}
