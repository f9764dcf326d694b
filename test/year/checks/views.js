import { line, viewsOf } from '../model/views.js';
import { viewsOn } from '../product/views.js';
import { expectLines, Fault } from './fault.js';

export function checkViews(device, scene) {
  const shown = viewsOn(device);
  for (const [view, expected] of Object.entries(viewsOf(scene)))
    expectLines(view, `on ${scene.who}'s device`, shown[view], expected);
}

export function checkNotices(device, count) {
  const notices = device.takeNotices();
  if (notices.length === count) return;
  const heading = `${device.who} has ${notices.length} notices, and should have ${count}:`;
  throw new Fault('notices', [heading, ...notices].join('\n  '));
}

const latestRead = new WeakMap();

/**
 * Compares the reminders that have fired since the last call with those for `tasks`. If there should
 * be none, it is enough that the device has heard of no notification.
 */
export async function checkReminders(device, tasks) {
  const latest = latestRead.get(device) ?? 0;
  const heard = Math.max(latest, ...device.state.history.unread);
  if (tasks.length === 0 && heard === latest) return;
  const { items } = (await device.accounts[device.who].api.get('/notifications')).body;
  latestRead.set(device, Math.max(heard, items[0]?.id ?? 0));
  const fired = items.filter(({ id, kind }) => id > latest && kind === 'reminder');
  const lines = (list) => list.map(({ tid }) => line(tid));
  expectLines('reminders', `for ${device.who}`, lines(fired), lines(tasks));
}
