import { addDays, instantAt, MINUTE } from './time.js';
import { activeTasksOf, settingsOf } from './world.js';

const DAY_MINUTES = 24 * 60;

/** Remembers what one person was reminded of. Undo does not take that back, so it is not in the world. */
export class Reminders {
  #fired = new Map();

  /** Lists the tasks whose reminders fire now. Each fires once, until its task has another date. */
  fire(scene) {
    return activeTasksOf(scene).filter((task) => {
      const lead = task.reminders[scene.who];
      if (lead === undefined || !task.due || momentOf(scene, task, lead) > scene.now) return false;
      const date = [task.due, task.time, task.zone].join();
      const isNew = this.#fired.get(task.tid)?.date !== date;
      this.#fired.set(task.tid, { date, lead });
      return isNew;
    });
  }

  /** A reminder with another lead is a new one. */
  forgetChanged({ world, who }) {
    for (const [tid, { lead }] of this.#fired)
      if (world.tasks[tid]?.reminders[who] !== lead) this.#fired.delete(tid);
  }
}

/** The days of a lead are those of the calendar. A task without a time has the hour of Settings. */
function momentOf(scene, { due, time, zone }, lead) {
  const day = addDays(due, -Math.floor(lead / DAY_MINUTES));
  const settings = settingsOf(scene);
  if (!time) return instantAt(day, settings.reminderTime, settings.zone);
  return instantAt(day, time, zone) - (lead % DAY_MINUTES) * MINUTE;
}
