import { groupedBy } from '../../base/groupedBy';
import { addExtra, addFile, Draft, linkParents, sectionIn, type DraftTask } from '../draft';
import { isTrue, objectOf, sortedBy, textOf } from '../reading/json';
import { readStamp, takeDue, takeStart } from '../reading/schedules';

export function readWekan(root: unknown, draft: Draft): void {
  const board = objectOf(root);
  const project = Object.assign(draft.project(textOf(board.title)), {
    descr: textOf(board.description),
  });
  const byId = (items: unknown) => new Map(sortedBy(items, 'sort').map((item) => [item._id, item]));
  const byCard = (items: unknown) => groupedBy(sortedBy(items, 'sort'), ({ cardId }) => cardId);
  const [lists, labels, users, swimlanes] = [
    byId(board.lists),
    byId(board.labels),
    byId(board.users),
    byId(board.swimlanes),
  ];
  const [items, comments, attachments] = [
    byCard(board.checklistItems),
    byCard(board.comments),
    byCard(board.attachments),
  ];
  const nameOf = (id: unknown) =>
    textOf(objectOf(users.get(id)?.profile).fullname) || textOf(users.get(id)?.username);
  for (const list of lists.values())
    if (!isTrue(list.archived)) sectionIn(project, textOf(list.title));

  const tasks = new Map<string, DraftTask>();
  const links: [DraftTask, string][] = [];
  for (const card of sortedBy(board.cards, 'sort')) {
    const list = lists.get(card.listId);
    const home =
      isTrue(card.archived) || isTrue(list?.archived) ? draft.archiveOf(project) : project;
    const task = draft.add(home, {
      line: null,
      descr: textOf(card.title),
      notes: textOf(card.description),
      section: sectionIn(home, textOf(list?.title)),
      labels: [card.labelIds]
        .flat()
        .map((id) => textOf(labels.get(id)?.name) || textOf(labels.get(id)?.color)),
      completed: isTrue(card.dueComplete) || textOf(card.endAt) !== '',
      completedAt: readStamp(draft, textOf(card.endAt)),
      createdAt: readStamp(draft, textOf(card.createdAt)),
      comments: comments.get(card._id)?.map(({ text, userId, createdAt }) => ({
        body: textOf(text),
        authorName: nameOf(userId),
        createdAt: readStamp(draft, textOf(createdAt)),
      })),
    });
    takeDue(draft, task, textOf(card.dueAt), { isInstant: true });
    takeStart(draft, task, textOf(card.startAt), { isInstant: true });
    draft.noteAssignees(task, 'Assignees', [
      ...new Set([card.assignees, card.members].flat().map(nameOf)),
    ]);
    if (swimlanes.size > 1)
      addExtra(task, 'Swimlane', textOf(swimlanes.get(card.swimlaneId)?.title));
    for (const { name, file } of attachments.get(card._id) ?? [])
      addFile(
        task,
        textOf(name),
        typeof file === 'string' ? Buffer.from(file, 'base64') : undefined,
      );
    for (const { title, isFinished } of items.get(card._id) ?? [])
      draft.add(home, {
        line: null,
        descr: textOf(title),
        completed: isTrue(isFinished),
        parent: task,
      });
    tasks.set(textOf(card._id), task);
    if (textOf(card.parentId)) links.push([task, textOf(card.parentId)]);
  }
  linkParents(draft, links, (id) => tasks.get(id));
}
