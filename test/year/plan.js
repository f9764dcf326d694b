import { chanceOf, NoChoice } from './chance.js';
import { addDays, clockAt, DAY, instantAt, MINUTE } from './model/time.js';
import { PEOPLE, settingsOf } from './model/world.js';
import { isClockChanged } from './steps/choices.js';
import { STEPS } from './steps/index.js';
import { Team } from './team.js';

/** The year has a new year's night and a leap day. */
export const START = Date.parse('2031-12-01T00:00Z');
export const DAYS = 366;

const STEPS_A_DAY = 2;
const TRIES = 20;

/** Each follows one step in so many, where it can. */
const SECOND_THOUGHTS = { takesBack: 7, undoes: 7, redoes: 2 };

/** Ana leads a team with two editors and a viewer. Roles change as the year goes on. */
const OPENING = [
  { who: 'ana', does: 'addsProject', id: '1', name: 'Team' },
  { who: 'ana', does: 'shares', pid: '1', member: 'bo', role: 'editor' },
  { who: 'ana', does: 'shares', pid: '1', member: 'cy', role: 'viewer' },
  { who: 'ana', does: 'shares', pid: '1', member: 'di', role: 'editor' },
  { who: 'ana', does: 'addsProject', id: '2', name: 'Private' },
  { who: 'bo', does: 'addsProject', id: '3', name: 'Club' },
  { who: 'bo', does: 'shares', pid: '3', member: 'ana', role: 'editor' },
  { who: 'cy', does: 'addsProject', id: '4', name: 'Garden' },
];

/** Chooses a year's steps. It asks only the model, so a seed means the same whatever the product does. */
export function planYear(seed, without = []) {
  const chance = chanceOf(seed);
  const team = new Team();
  const steps = [];
  const kinds = Object.entries(STEPS)
    .filter(([does]) => !without.includes(does))
    .flatMap(([does, { weight }]) => Array(Math.round(weight * 10)).fill(does));
  let now = START;

  for (const who of PEOPLE) tryStep({ who, does: 'changesSettings' });
  for (const step of OPENING) take(step);
  for (let day = START; day < START + DAYS * DAY; day += DAY) {
    for (const [instant, who] of momentsOf(day)) {
      now = Math.max(now + MINUTE, instant);
      for (let tries = 0; tries < TRIES; tries++)
        if (tryStep({ who, does: chance.pick(kinds) })) break;
      for (const [does, oneIn] of Object.entries(SECOND_THOUGHTS))
        if (!without.includes(does) && chance.oneIn(oneIn)) take({ who, does });
    }
  }
  for (const who of PEOPLE) take({ who, does: 'comesOnline' });
  return steps;

  /** Some steps fall just before or after their person's midnight, and more on a day of a clock change. */
  function momentsOf(day) {
    const count = STEPS_A_DAY * (isClockChanged(team.sceneOnServer().world, day) ? 2 : 1);
    return Array.from({ length: count }, () => {
      const who = chance.pick(PEOPLE);
      const { zone } = settingsOf(team.sceneOf(who));
      const midnight = instantAt(addDays(clockAt(day, zone).day, 1), '00:00', zone);
      const isAtMidnight = chance.oneIn(5);
      const minutes = isAtMidnight ? chance.between(-2, 1) : chance.between(0, 24 * 60 - 1);
      return [(isAtMidnight ? midnight : day) + minutes * MINUTE, who];
    }).sort(([a], [b]) => a - b);
  }

  function tryStep({ who, does }) {
    try {
      return take({ who, does, ...STEPS[does].pick?.(team.sceneOf(who, now), chance) });
    } catch (error) {
      if (error instanceof NoChoice) return false;
      throw error;
    }
  }

  /** An argument that is null is left out, for a shorter story. */
  function take(fields) {
    const given = Object.entries(fields).filter(([, value]) => value !== null);
    const step = { at: `${new Date(now).toJSON().slice(0, 16)}Z`, ...Object.fromEntries(given) };
    if (!team.take(step)) return false;
    steps.push(step);
    return true;
  }
}
