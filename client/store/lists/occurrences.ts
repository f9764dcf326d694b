import { positionOfOccurrence, type Occurrence } from '../../domain/lists/logbook';
import { commandIn } from '../changes/outboxEntry';
import type { State } from '../reducer';
import type { ProjectCopy } from '../replica/projectCopy';
import { taskIn } from '../replica/taskTable';
import { selectCopies, selectTask } from '../selectors';

/** Returns the server's page of occurrences, with the effect of the commands in the outbox. */
export function selectOccurrences(state: State, after: string): Occurrence[] {
  const page = state.history.occurrences;
  let items = page?.after === after ? page.items : [];
  for (const entry of state.outbox) {
    const { command, rewind, title = '' } = entry;
    const round = command.type === 'task/rewind' ? command.args : rewind;
    if (!round) continue;
    const { tid, due, repeat, was } = round;
    items = items.filter((each) => each.tid !== tid || each.due !== due);
    const pid = selectTask(state, undefined, tid)?.pid;
    if (!rewind || !pid) continue;
    const doneAt = commandIn(entry).at;
    items = [{ pid, tid, descr: title, due, doneAt, nextDue: was?.due ?? null, repeat }, ...items];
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
