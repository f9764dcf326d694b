import type { Context } from '../commands/effect';
import { ask, type Reading } from '../commands/questions';
import { calendarOf } from '../dates/calendar';
import { wallAt } from '../dates/zones';
import { byProjectOrder } from '../lists/order';
import { withInbox } from '../projects';
import type { Surroundings } from '../quickAdd/fields';

/** Gathers what the quick add parser needs to know of the user. */
export function* surroundingsOf({ now }: Context): Reading<Surroundings> {
  const profile = yield* ask('profile', false);
  const calendar = calendarOf(profile, Date.parse(now));
  const projects = withInbox((yield* ask('projects', false)).toSorted(byProjectOrder), profile);
  return { calendar, clock: wallAt(Date.parse(now), calendar.zone).time, projects };
}
