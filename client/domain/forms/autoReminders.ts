import type { Intent } from '../commands/commandTypes';
import type { Context } from '../commands/effect';
import { ask, type Reading } from '../commands/questions';
import { reminderInstant } from '../tasks/reminders';

/**
 * Adds a reminder for each task that gets its first time, unless it has one or the time has passed.
 * Only the app's forms do this, so a program's commands set what they say and no more.
 */
export function* withAutoReminders(intents: Intent[], { now }: Context): Reading<Intent[]> {
  const reminded = intents.flatMap(({ type, args }) => (type === 'reminder/set' ? args.tid : []));
  const reminders: Intent[] = [];
  for (const { type, args } of intents) {
    if (type !== 'task/create' && type !== 'task/edit') continue;
    if (!args.dueTime || reminded.includes(args.tid)) continue;
    const profile = yield* ask('profile', false);
    const task = type === 'task/edit' ? (yield* ask('task', args.tid))?.task : undefined;
    if (profile.autoReminder === 'off' || task?.dueTime || typeof task?.reminder === 'number')
      continue;

    const { due = task?.due ?? null, dueTime, dueZone = null } = args;
    if ((reminderInstant({ due, dueTime, dueZone }, 0, profile) ?? 0) > Date.parse(now))
      reminders.push({ type: 'reminder/set', args: { tid: args.tid, minutes: 0 } });
  }
  return [...intents, ...reminders];
}
