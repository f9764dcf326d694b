import { msg, plural } from '@lingui/core/macro';
import { WORKDAYS } from '../../../client/domain/repeats/rule';
import { addExtra, linkBlockers, type Draft, type DraftTask } from '../draft';
import { objectsIn, textOf, type Json } from '../reading/json';
import { everyRule, readStamp, takeDue, takeStart } from '../reading/schedules';
import { readList, readPriority } from '../reading/values';

/** These fields are either read or mere bookkeeping. Any other field goes into the notes. */
const KNOWN =
  'description status entry end due project tags priority annotations recur depends scheduled wait id uuid urgency modified parent mask imask rtype'.split(
    ' ',
  );

const PERIODS: [name: RegExp, frequency: string, length: number][] = [
  [/^(d|days?|daily)$/, 'DAILY', 1],
  [/^(w|wks?|weeks?|weekly)$/, 'WEEKLY', 1],
  [/^(biweekly|fortnight)$/, 'WEEKLY', 2],
  [/^(m|mos?|mths?|months?|monthly)$/, 'MONTHLY', 1],
  [/^bimonthly$/, 'MONTHLY', 2],
  [/^(q|qtrs?|quarters?|quarterly)$/, 'MONTHLY', 3],
  [/^semiannual$/, 'MONTHLY', 6],
  [/^(y|yrs?|years?|yearly|annual)$/, 'YEARLY', 1],
];

export function readTaskwarrior(root: unknown, draft: Draft): void {
  const all = objectsIn(Array.isArray(root) ? root : [root]);
  const titles = new Map(all.map(({ uuid, description }) => [uuid, textOf(description)]));
  const isOpen = ({ status }: Json) => status !== 'completed' && status !== 'deleted';

  // Taskwarrior stores a repeat as a hidden template and its occurrences. The latest open
  // occurrence gets the repeat rule, or the template does if none is open.
  const heirs = new Map<unknown, Json>();
  for (const item of all.filter((each) => each.parent && isOpen(each)))
    if (textOf(item.due) >= textOf(heirs.get(item.parent)?.due)) heirs.set(item.parent, item);

  const deleted = all.filter(({ status }) => status === 'deleted').length;
  if (deleted > 0)
    draft.warn(
      null,
      msg`Left out ${plural(deleted, { one: '# deleted task', other: '# deleted tasks' })}.`,
    );
  const imported = new Map<Json, DraftTask>();
  for (const item of all) {
    if (item.status === 'deleted' || heirs.has(item.uuid ?? '')) continue;
    const task = draft.add(draft.project(textOf(item.project)), taskOf(item, draft));
    if (item.recur && (!item.parent || heirs.get(item.parent) === item))
      takePeriod(task, textOf(item.recur), draft);
    imported.set(item, task);
  }

  const byUuid = new Map(Array.from(imported, ([{ uuid }, task]) => [uuid, task]));
  for (const [item, task] of imported) {
    const keys = readList(textOf(item.depends)).map((uuid) =>
      byUuid.has(uuid) ? uuid : (titles.get(uuid) ?? uuid),
    );
    linkBlockers(task, keys, (uuid) => byUuid.get(uuid));
  }
}

function taskOf(item: Json, draft: Draft): DraftTask {
  const task: DraftTask = {
    line: null,
    descr: textOf(item.description),
    completed: item.status === 'completed',
    completedAt: readStamp(draft, textOf(item.end)),
    createdAt: readStamp(draft, textOf(item.entry)),
    labels: readList(textOf(item.tags)),
    priority: readPriority(textOf(item.priority)),
    comments: objectsIn(item.annotations).map(({ description, entry }) => ({
      body: textOf(description),
      createdAt: readStamp(draft, textOf(entry)),
    })),
  };
  if (task.priority === undefined) draft.setAside(task, 'Priority', textOf(item.priority));
  takeDue(draft, task, textOf(item.due));
  // Taskwarrior's own `start` is when work began. These two are what it plans by.
  takeStart(draft, task, textOf(item.scheduled ?? item.wait));
  if (item.scheduled) addExtra(task, 'wait', textOf(item.wait));
  for (const [name, value] of Object.entries(item))
    if (!KNOWN.includes(name)) addExtra(task, name, textOf(value));
  return task;
}

function takePeriod(task: DraftTask, period: string, draft: Draft): void {
  const [, count, unit = ''] = /^p?(\d*) ?([a-z]+)$/.exec(period.toLowerCase()) ?? [];
  const [, frequency, length = 1] = PERIODS.find(([name]) => name.test(unit)) ?? [];
  if (unit === 'weekdays') task.repeat = `FREQ=WEEKLY;BYDAY=${WORKDAYS}`;
  else if (frequency) task.repeat = everyRule(frequency, length * Number(count || 1));
  else draft.setAside(task, 'Repeat', period);
}
