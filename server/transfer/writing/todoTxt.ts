import { dueIn, wallAt } from '../../../client/domain/dates/zones';
import { PRIORITIES, type Task } from '../../../client/domain/rows';
import type { Contents } from './contents';

/** Always writes the creation date, so that no title can pass for a priority or an "x" mark. */
export function* writeTodoTxt({ user: { zone }, projects }: Contents): Generator<string> {
  const dayOf = (time: string) => wallAt(Date.parse(time), zone).day;
  const oneWord = (name: string) => name.trim().replace(/\s+/g, '_');
  for (const { project, entries } of projects) {
    for (const { task } of entries) {
      const { descr, completedAt, createdAt, priority, labels } = task;
      const letter = priority && 'ABCD'.charAt(PRIORITIES.indexOf(priority));
      const due = dueIn(task, zone)?.day;
      const parts = [descr.trim().replace(/\s+/g, ' '), `+${oneWord(project.name)}`];
      const words = [
        completedAt ? `x ${dayOf(completedAt)}` : letter && `(${letter})`,
        dayOf(createdAt),
        // The first +word is the project, so it goes before a title that has one of its own.
        ...(/(^|\s)\+\S/.test(descr) ? parts.toReversed() : parts),
        ...labels.map((name) => `@${oneWord(name)}`),
        task.start && `t:${task.start}`,
        due && `due:${due}`,
        repeatOf(task),
        completedAt && letter && `pri:${letter}`,
      ];
      yield `${words.filter(Boolean).join(' ')}\n`;
    }
  }
}

/** Writes only a plain interval, since todo.txt has no other kind of repeat. */
function repeatOf({ repeat, repeatFrom }: Task): string | undefined {
  const [, unit, count = '1'] = /^FREQ=([DWMY])\w+(?:;INTERVAL=(\d+))?$/.exec(repeat ?? '') ?? [];
  return unit && `rec:${repeatFrom === 'due' ? '+' : ''}${count}${unit.toLowerCase()}`;
}
