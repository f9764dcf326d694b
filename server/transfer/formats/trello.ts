import { msg } from '@lingui/core/macro';
import { countOf } from '../../../client/domain/values/text';
import { groupedBy } from '../../base/groupedBy';
import { addExtra, sectionIn, type Draft, type DraftTask } from '../draft';
import { isTrue, objectOf, objectsIn, sortedBy, textOf, type Json } from '../reading/json';
import { readStamp, takeDue, takeStart } from '../reading/schedules';

const MOST_ACTIONS = 1_000;

export function readTrello(root: unknown, draft: Draft): void {
  const board = objectOf(root);
  const project = Object.assign(draft.project(textOf(board.name)), { descr: textOf(board.desc) });
  const lists = new Map(
    sortedBy(board.lists, 'pos').map((list) => [
      list.id,
      { list, section: { name: textOf(list.name) } },
    ]),
  );
  for (const { list, section } of lists.values())
    if (!isTrue(list.closed)) project.sections.push(section);

  const actions = objectsIn(board.actions);
  const comments = groupedBy(
    actions.filter(({ type }) => type === 'commentCard'),
    ({ data }) => objectOf(objectOf(data).card).id,
  );
  const checklists = groupedBy(sortedBy(board.checklists, 'pos'), ({ idCard }) => idCard);
  if (actions.length >= MOST_ACTIONS)
    draft.warn(
      null,
      msg`Trello exports only its last 1,000 actions, so older comments may be missing.`,
    );

  for (const card of sortedBy(board.cards, 'pos')) {
    const { list, section } = lists.get(card.idList) ?? {};
    const isArchived = isTrue(card.closed) || isTrue(list?.closed);
    const home = isArchived ? draft.archiveOf(project) : project;
    const task = draft.add(home, taskOf(card, board, draft));
    task.section = isArchived ? sectionIn(home, section?.name ?? '') : section;
    if (!list)
      draft.warn(
        null,
        msg`The list of the card “${{ title: task.descr }}” is not in the file, so it is in no section.`,
      );

    task.comments = comments.get(card.id)?.map(({ data, date, memberCreator }) => ({
      body: textOf(objectOf(data).text),
      authorName: textOf(objectOf(memberCreator).fullName),
      createdAt: readStamp(draft, textOf(date)),
    }));
    for (const checklist of checklists.get(card.id) ?? []) {
      const items = sortedBy(checklist.checkItems, 'pos');
      if (textOf(checklist.name) !== 'Checklist')
        addExtra(task, 'Checklist', `${textOf(checklist.name)} (${countOf(items.length, 'item')})`);
      for (const { name, state, due } of items)
        takeDue(
          draft,
          draft.add(home, {
            line: null,
            descr: textOf(name),
            completed: state === 'complete',
            parent: task,
          }),
          textOf(due),
        );
    }
  }
}

function taskOf(card: Json, board: Json, draft: Draft): DraftTask {
  const pick = (from: unknown, ids: unknown) =>
    objectsIn(from).filter(({ id }) => Array.isArray(ids) && ids.includes(id));
  const labels = Array.isArray(card.labels)
    ? objectsIn(card.labels)
    : pick(board.labels, card.idLabels);
  const task: DraftTask = {
    line: null,
    descr: textOf(card.name),
    notes: textOf(card.desc),
    completed: isTrue(card.dueComplete),
    labels: labels.map(({ name, color }) => textOf(name) || textOf(color)),
  };
  takeDue(draft, task, textOf(card.due), { isInstant: true });
  // Trello asks only for a day, and makes up the time.
  takeStart(draft, task, textOf(card.start), { hasTime: false });
  draft.noteAssignees(
    task,
    'Members',
    pick(board.members, card.idMembers).map(({ fullName }) => textOf(fullName)),
  );
  for (const { name, url } of objectsIn(card.attachments))
    addExtra(task, 'Attachment', `[${textOf(name)}](<${textOf(url)}>)`);
  for (const { idCustomField, idValue, value } of objectsIn(card.customFieldItems)) {
    const [field] = pick(board.customFields, [idCustomField]);
    const chosen = pick(field?.options, [idValue])[0]?.value ?? value;
    addExtra(task, textOf(field?.name) || 'Custom field', textOf(Object.values(objectOf(chosen))));
  }
  return task;
}
