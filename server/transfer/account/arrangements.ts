import { UPCOMING_ID, type Preferences } from '../../../client/domain/people/profile';

/** How one user has arranged their projects and tasks. An export holds these beside the settings. */
export type Arrangements = Pick<
  Preferences,
  'folders' | 'filters' | 'views' | 'foldedSections' | 'dayOrders'
> & { labelColors: [name: string, color: string][] };

const ID_IN_PATH = /(?<=^\/projects\/|[?&]parent=)\d\w*/g;

/** Follows projects, sections and tasks to their new ids, and drops what names one that has none. */
export function replaceIds(
  { folders, filters, views, foldedSections, dayOrders, labelColors }: Arrangements,
  replace: (id: string) => string | undefined,
): Arrangements {
  const replaceAll = (ids: string[]) => ids.flatMap((id) => replace(id) ?? []);
  return {
    labelColors,
    folders: folders.map((folder) => ({ ...folder, pids: replaceAll(folder.pids) })),
    filters: filters.map((filter) => ({
      ...filter,
      path: filter.path.replace(ID_IN_PATH, (id) => replace(id) ?? id),
    })),
    views: views.flatMap(([id, query]): Arrangements['views'] => {
      const pid = id === UPCOMING_ID ? id : replace(id);
      return pid ? [[pid, query]] : [];
    }),
    foldedSections: replaceAll(foldedSections),
    dayOrders: dayOrders.map(([day, tids]) => [day, replaceAll(tids)]),
  };
}
