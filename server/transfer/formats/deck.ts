import { addFile, Draft, sectionIn, type DraftTask } from '../draft';
import {
  isTrue,
  objectOf,
  objectsIn,
  sortedBy,
  textOf,
  valuesIn,
  type Json,
} from '../reading/json';
import { readStamp, takeDue, takeStart } from '../reading/schedules';

/** Reads the export of all of a user's boards in Nextcloud Deck, or of one board. */
export function readDeck(root: unknown, draft: Draft): void {
  const isKept = ({ deletedAt }: Json) => !Number(deletedAt);
  for (const board of valuesIn(objectOf(root).boards ?? [root].flat()).filter(isKept)) {
    const project = Object.assign(draft.addProject(textOf(board.title)), {
      archived: isTrue(board.archived),
    });
    for (const stack of sortedBy(board.stacks, 'order').filter(isKept)) {
      sectionIn(project, textOf(stack.title));
      for (const card of sortedBy(stack.cards, 'order').filter(isKept)) {
        const home = isTrue(card.archived) ? draft.archiveOf(project) : project;
        const task = draft.add(home, taskOf(card, draft));
        task.section = sectionIn(home, textOf(stack.title));
        task.completed ||= isTrue(stack.isDoneColumn);
      }
    }
  }
}

function taskOf(card: Json, draft: Draft): DraftTask {
  const created = new Date(Number(card.createdAt) * 1000);
  const task: DraftTask = {
    line: null,
    descr: textOf(card.title),
    notes: textOf(card.description),
    labels: objectsIn(card.labels).map(({ title }) => textOf(title)),
    completed: Boolean(card.done),
    completedAt: readStamp(draft, textOf(card.done)),
    createdAt: created.getTime() > 0 ? readStamp(draft, created.toISOString()) : undefined,
    comments: objectsIn(card.comments).map(({ message, actorDisplayName, creationDateTime }) => ({
      body: textOf(message),
      authorName: textOf(actorDisplayName),
      createdAt: readStamp(draft, textOf(creationDateTime)),
    })),
  };
  takeDue(draft, task, textOf(card.duedate), { isInstant: true });
  takeStart(draft, task, textOf(card.startdate), { isInstant: true });
  draft.noteAssignees(
    task,
    'Assignees',
    objectsIn(card.assignedUsers).map(({ participant }) =>
      textOf(objectOf(participant).displayname),
    ),
  );
  for (const { data } of objectsIn(card.attachments)) addFile(task, textOf(data), undefined);
  return task;
}
