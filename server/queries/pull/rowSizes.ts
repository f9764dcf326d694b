import type { Comment, Project, Task } from '../../../client/domain/rows';

// These estimate how many bytes a row takes in a paged reply. Measuring would cost more than sending.

export function sizeOfTask(task: Task): number {
  const { descr, notes, labels, attachments, blockedBy, reactions, marks } = task;
  const lists = [labels, attachments, blockedBy, reactions, marks];
  return lists.reduce(
    (sum, list) => sum + sizeOfList(list),
    220 + Buffer.byteLength(descr + notes),
  );
}

export function sizeOfComment({ body, authorName, reactions }: Comment): number {
  return 190 + Buffer.byteLength(body + authorName) + sizeOfList(reactions);
}

export function sizeOfProject({
  name,
  descr,
  sections,
  members,
  labelCounts = [],
}: Project): number {
  const lists = sizeOfList(sections) + sizeOfList(labelCounts) + 120 * members.length;
  return 400 + Buffer.byteLength(name + descr) + lists;
}

export function sizeOfRows(tasks: Task[], comments: Comment[] = []): number {
  const ofTasks = tasks.reduce((sum, task) => sum + sizeOfTask(task), 0);
  return comments.reduce((sum, comment) => sum + sizeOfComment(comment), ofTasks);
}

function sizeOfList(list: unknown[]): number {
  return list.length === 0 ? 0 : Buffer.byteLength(JSON.stringify(list));
}
