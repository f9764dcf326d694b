import { clashes, footprintOf } from './footprints.js';
import { Reminders } from './model/reminders.js';
import { Secrets } from './model/secrets.js';
import { newWorld, PEOPLE } from './model/world.js';
import { isPossible, STEPS } from './steps/index.js';

/**
 * Follows the steps in the model. It holds the server's world, and one for each device that is
 * offline. A step is `{ at, who, does, ...arguments }`.
 */
export class Team {
  #server = newWorld();
  /** Each has its own `world`, and the changes that are `unsent` and `unseen`. */
  #offline = new Map();
  #reminders = new Map(PEOPLE.map((who) => [who, new Reminders()]));
  #secrets = new Secrets();
  /** The previous step with its `kind`, if it changed something. */
  #latest = null;

  isOffline(who) {
    return this.#offline.has(who);
  }

  /** Gives the scene that a person's device shows. */
  sceneOf(who, now) {
    return {
      world: this.#offline.get(who)?.world ?? this.#server,
      who,
      now,
      secrets: this.#secrets,
    };
  }

  /** Gives the scene as the server knows it. */
  sceneOnServer(who, now) {
    return { world: this.#server, who, now };
  }

  /** Lists the tasks that a person is newly reminded of. */
  remind(who, now) {
    return this.#reminders.get(who).fire(this.sceneOnServer(who, now));
  }

  /**
   * Takes a step, and tells how many notices it must bring. Returns null if it cannot be taken, as
   * happens once shrinking has removed a step that it rests on.
   */
  take(step) {
    const { who, does } = step;
    const scene = this.sceneOf(who, Date.parse(step.at));
    const latest = this.#latest?.at === step.at && this.#latest.who === who ? this.#latest : null;
    if (!isPossible(scene, step, { isOffline: this.isOffline(who), latest })) return null;
    if (STEPS[does].model) return this.#change(scene.world, step);

    this.#latest = null;
    if (does === 'goesOffline') this.#offline.set(who, { ...scene, unsent: [], unseen: [] });
    return { notices: does === 'comesOnline' ? this.#sendUnsent(who) : 0 };
  }

  #change(before, step) {
    const after = worldAfter(before, step);
    const change = { step, footprint: footprintOf(step, before, after) };
    const own = this.#offline.get(step.who);
    const others = [...this.#offline.values()].filter((device) => device !== own);
    const unknown = [...(own?.unseen ?? []), ...others.flatMap(({ unsent }) => unsent)];
    if (unknown.some(({ footprint }) => clashes(footprint, change.footprint))) return null;

    const isChanged = JSON.stringify(after.past) !== JSON.stringify({ ...after, past: undefined });
    this.#latest = isChanged ? { ...step, kind: STEPS[step.does] } : null;
    if (own) Object.assign(own, { world: after, unsent: [...own.unsent, change] });
    else this.#accept(change, after);
    return { notices: 0 };
  }

  /** A late step does what it meant when it was taken, unless its person has lost the right to. */
  #sendUnsent(who) {
    const { unsent } = this.#offline.get(who);
    this.#offline.delete(who);
    let notices = 0;
    for (const change of unsent) {
      const { step } = change;
      const isRefused =
        change.footprint.part && !isPossible(this.sceneOf(who, Date.parse(step.at)), step);
      if (isRefused) notices++;
      else this.#accept(change, worldAfter(this.#server, step));
    }
    return notices;
  }

  #accept(change, world) {
    this.#server = world;
    this.#secrets.note(world);
    for (const { unseen } of this.#offline.values()) unseen.push(change);
    for (const [who, reminders] of this.#reminders) reminders.forgetChanged({ world, who });
  }
}

/** A step changes a copy of the world. The copy keeps the original as its `past`, for undo. */
function worldAfter({ past, ...present }, step) {
  const world = JSON.parse(JSON.stringify(present));
  STEPS[step.does].model({ world, past, who: step.who, now: Date.parse(step.at) }, step);
  return { ...world, past: present };
}
