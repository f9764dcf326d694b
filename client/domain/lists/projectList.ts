import type { Project } from '../rows';
import { PAGE_ROWS } from './lists';
import { byProjectOrder, type Position } from './order';
import { containsAll } from './search';

export function positionOfProject({ rank, pid }: Project): Position {
  return `${rank}-${pid}`;
}

/** Returns a page of the projects outside the trash, with one extra project if there are more. */
export function projectPage(
  projects: Project[],
  { after, q }: { after: Position; q?: string | undefined },
): Project[] {
  return projects
    .filter((each) => !each.deletedAt && positionOfProject(each) > after)
    .filter(({ name }) => q === undefined || containsAll(name, q))
    .sort(byProjectOrder)
    .slice(0, PAGE_ROWS + 1);
}
