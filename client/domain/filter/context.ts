import { calendarOf } from '../dates/calendar';
import type { Calendar } from '../dates/wording';
import { wallAt } from '../dates/zones';
import type { Language } from '../messages/languages';
import type { Folder, Profile } from '../people/profile';

/** What a filter's words depend on, besides the tasks. */
export interface FilterContext extends Calendar {
  /** The user's time of day, `HH:MM`. */
  time: string;
  folders: Folder[];
}

export function filterContextOf(profile: Profile, now: number, language?: Language): FilterContext {
  return {
    ...calendarOf(profile, now, language),
    time: wallAt(now, profile.zone).time,
    folders: profile.folders,
  };
}
