import { weakMapMemoize } from '@reduxjs/toolkit';
import { trashItems, trashPlaceOf, type TrashItem } from '../../domain/tasks/trash';
import type { State } from '../reducer';
import type { Replica } from '../replica/replica';
import { taskIn } from '../replica/taskTable';
import { selectCopies } from '../selectors';

const itemsAfter = weakMapMemoize((copies: Replica['copies'], after: string) => {
  const all = Object.values(copies);
  const tasks = all.flatMap(({ project, tasks }) =>
    project.deletedAt
      ? []
      : tasks.filter(({ deletedAt, parent }) => deletedAt && !taskIn(tasks, parent)?.deletedAt),
  );
  const items = trashItems(
    all.map(({ project }) => project),
    tasks,
  );
  return after ? items.filter((item) => trashPlaceOf(item) < after) : items;
});

/** Returns the held items of the trash that the user can restore, from just after a place in it. */
export function selectTrash(state: State, after: string): TrashItem[] {
  return itemsAfter(selectCopies(state), after);
}
