import { useEffect, useMemo, type ReactNode } from 'react';
import { shallowEqual } from 'react-redux';
import { useParams } from 'react-router';
import { selectorFor } from '../../dom/dataAttributes';
import type { TaskQuery } from '../../domain/lists/taskQuery';
import { isEditable } from '../../domain/projects';
import { selectSeen } from '../../store/changes/seen';
import { useAppSelector } from '../../store/hooks';
import { selectLanguage, selectProjects, selectTask } from '../../store/selectors';
import { useBasePath } from '../../ui/Link';
import { isPhone } from '../../ui/picker/anchor';
import { dropZone } from '../drag/dropZones';
import { useIsHydrated } from '../navigation/useIsHydrated';
import { useOnChange } from '../navigation/useOnChange';
import { hrefOf, idsIn } from '../views/address';
import { useAddress } from '../views/useAddress';
import type { HiddenDay } from './DueFact';
import type { ListItem } from './listItems';
import { TaskRow, type Look, type RowSetting } from './TaskRow';
import { useLingering } from './useLingering';
import { useVisibleItems } from './useVisibleItems';

interface Props {
  label: string;
  items: ListItem[];
  query: Pick<TaskQuery, 'pid' | 'sort' | 'groupBy'>;
  isOutline?: boolean | undefined;
  look?: Look;
  hidesDay?: HiddenDay;
}

export function TaskRows({
  label,
  items: current,
  query,
  isOutline,
  look = 'row',
  hidesDay,
}: Props): ReactNode {
  const items = useLingering(current, JSON.stringify(query));
  const isFolding = useAppSelector((state) => state.justTicked.isFolding);
  const address = useAddress();
  const basePath = useBasePath();
  const { tid: openTid } = useParams();
  const selection = useAppSelector((state) => state.selection);
  const editable = useAppSelector(
    (state) =>
      selectProjects(state)
        .filter(isEditable)
        .map(({ pid }) => pid),
    shallowEqual,
  );
  const { list, start, end, follower } = useVisibleItems(items, look);
  const visible = items.slice(start, end);
  // The items of a long list can lag behind, but what each row shows does not.
  const latest = useAppSelector(
    (state) =>
      visible.map((item) => item.kind === 'task' && selectTask(state, item.task.pid, item.key)),
    shallowEqual,
  );
  const { rename, fold, unfold } = address.options;
  // The pane narrows the board as it opens, and may cover the card that opened it.
  useEffect(() => {
    if (look === 'card' && openTid)
      list.current
        ?.querySelector('[aria-current]')
        ?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [list, look, openTid]);

  // A phone adds at the bottom of the screen, far from where the row may land.
  const newest = useAppSelector((state) => state.justAdded.at(-1));
  useOnChange([newest], () => {
    if (look === 'row' && newest && isPhone())
      list.current
        ?.querySelector(selectorFor('data-task', newest))
        ?.scrollIntoView({ block: 'nearest' });
  });

  // Only a page without JavaScript sends `seen`, so it skips updates, which would render every row.
  const seen = useAppSelector(selectSeen, () => true);
  const isHydrated = useIsHydrated();
  const language = useAppSelector(selectLanguage);
  const showsProject = query.pid === undefined && query.groupBy !== 'project';
  const setting = useMemo((): RowSetting => {
    const href = { path: `${basePath}${address.base}/`, search: hrefOf({ ...address, base: '' }) };
    return { address, href, look, showsProject, hidesDay, seen, isHydrated, language };
  }, [address, basePath, look, showsProject, hidesDay, seen, isHydrated, language]);
  const toggled = idsIn(look === 'subtask' ? fold : unfold);
  const canFold = look === 'subtask' || isOutline;
  const orderedPid = query.sort === 'manual' && !query.groupBy ? query.pid : undefined;

  return (
    <>
      <ul
        ref={list}
        aria-label={label}
        data-look={look}
        data-ordered={orderedPid}
        data-selecting={selection.length > 0 || undefined}
        data-folding={isFolding || undefined}
      >
        {visible.map((item, index) => {
          if (item.kind === 'heading') {
            return (
              <li key={item.key} data-leaving={item.isLeaving} {...dropZone(item.drop)}>
                {item.content}
              </li>
            );
          }
          const task = item.isLeaving ? item.task : latest[index];
          if (!task) return null;
          const { tid } = task;
          return (
            <TaskRow
              key={tid}
              task={task}
              setting={setting}
              depth={item.depth}
              isLeaving={item.isLeaving}
              // In an ordered list, a task is dropped beside a row and not on its group.
              drop={orderedPid ? undefined : dropZone(item.drop)['data-drop']}
              canEdit={editable.includes(task.pid)}
              isOpen={tid === openTid}
              isSelected={selection.includes(tid)}
              isUnfolded={canFold ? toggled.includes(tid) !== (look === 'subtask') : undefined}
              paneTid={task.subtasks > 0 ? openTid : undefined}
              returnPath={
                tid === rename && look !== 'subtask' ? hrefOf(address, {}, openTid) : undefined
              }
            />
          );
        })}
      </ul>
      {follower}
    </>
  );
}
