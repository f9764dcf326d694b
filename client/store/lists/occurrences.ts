import { positionOfOccurrence, type Occurrence } from '../../domain/lists/logbook';
import type { State } from '../reducer';
import type { ProjectCopy } from '../replica/projectCopy';
import { taskIn } from '../replica/taskTable';
import { selectCopies, selectTask } from '../selectors';

/** Returns the server's page of occurrences, with the effect of the commands in the outbox. */
export function selectOccurrences(state: State, after: string): Occurrence[] {
  const page = state.history.occurrences;
  let items = page?.after === after ? page.items : [];
  for (const { command, at } of state.outbox) {
    if (command.type !== 'task/complete' && command.type !== 'task/rewind') continue;
    const { tid, due } = command.args;
    const task = selectTask(state, undefined, tid);
    items = items.filter((each) => each.tid !== tid || each.due !== due);
    // The last occurrence of a series completes the task itself, and keeps its date.
    if (command.type === 'task/rewind' || !due || !task?.repeat || task.due === due) continue;
    const doneAt = command.at ?? new Date(at).toISOString();
    // The task's date is the one that this tick led to only if no later tick follows.
    const earlier = items.map((each) =>
      each.tid === tid && each.nextDue === task.due ? { ...each, nextDue: due } : each,
    );
    const { repeat } = taskIn(state.replica.copies[task.pid]?.tasks ?? [], tid) ?? {};
    items = [
      { pid: task.pid, tid, descr: task.descr, due, doneAt, nextDue: task.due, repeat },
      ...earlier,
    ];
  }
  return items
    .flatMap((each) => followTask(state, each))
    .filter((each) => positionOfOccurrence(each) > after);
}

/** An occurrence has its task's title and project, and goes to the trash with either. */
function followTask(state: State, occurrence: Occurrence): Occurrence[] {
  const copies = selectCopies(state);
  const findTask = (copy?: ProjectCopy) => taskIn(copy?.tasks ?? [], occurrence.tid);
  const task = findTask(copies[occurrence.pid]) ?? findTask(Object.values(copies).find(findTask));
  const { pid, descr } = task ?? occurrence;
  return task?.deletedAt || copies[pid]?.project.deletedAt ? [] : [{ ...occurrence, pid, descr }];
}
