import { useLingui } from '@lingui/react/macro';
import { useMemo, type ReactNode } from 'react';
import { shallowEqual } from 'react-redux';
import { PAGE_ROWS } from '../../domain/lists/lists';
import type { Task } from '../../domain/rows';
import { useAppSelector } from '../../store/hooks';
import { selectAddedAfter } from '../../store/lists/addedTasks';
import { holdsSubtasks, outlineOf } from '../../store/lists/subtasks';
import type { TaskWindow } from '../../store/lists/taskWindow';
import { taskIn } from '../../store/replica/taskTable';
import { selectCalendar, selectProjects } from '../../store/selectors';
import { Link } from '../../ui/Link';
import { hrefOf, idsIn } from '../views/address';
import { useAddress } from '../views/useAddress';
import { useTaskWindow } from '../views/useTaskWindow';
import { AllSubtasksLink } from './AllSubtasksLink';
import type { HiddenDay } from './DueFact';
import { GroupHeading } from './GroupHeading';
import { groupingBy } from './groupings';
import { listItems, type Grouping, type ListItem } from './listItems';
import { MoreTasks } from './MoreTasks';
import styles from './TaskList.module.css';
import { TaskRows } from './TaskRows';

interface Props {
  window: TaskWindow;
  /** This applies unless the query asks for groups of its own. */
  grouping?: Grouping;
  /** This text says what to do next when there is no task. */
  empty: string;
  hidesDay?: HiddenDay;
}

export function TaskList({ window, grouping: usual, empty, hidesDay }: Props): ReactNode {
  const { t } = useLingui();
  const address = useAddress();
  const { query, after, isOutline } = window;
  const { rows, beyond, next, missing, copies, grow } = useTaskWindow(window);
  const { groupBy } = query;
  const projects = useAppSelector((state) => groupBy && selectProjects(state));
  const calendar = useAppSelector((state) => groupBy && selectCalendar(state));
  const chosen = useMemo(
    () => groupBy && projects && calendar && groupingBy(groupBy, projects, calendar),
    [groupBy, projects, calendar],
  );
  const grouping = chosen ?? usual;
  const unfold = isOutline ? address.options.unfold : undefined;
  const outlining = useMemo(() => {
    const unfolded = idsIn(unfold);
    const tasksBeside = ({ pid }: Task) =>
      copies.find(({ project }) => project.pid === pid)?.tasks ?? [];
    const isUnfolded = ({ tid }: Task) => unfolded.includes(tid);
    return {
      outline: (task: Task) => outlineOf(tasksBeside(task), task, isUnfolded),
      rest: (task: Task) =>
        isUnfolded(task) &&
        !holdsSubtasks(tasksBeside(task), task) && <AllSubtasksLink task={task} />,
    };
  }, [copies, unfold]);

  // A task added to a long list would land far out of sight, so it is lifted to the top.
  const lifted = useAppSelector(
    (state) =>
      selectAddedAfter(
        state,
        query,
        rows[PAGE_ROWS - 1] ?? (beyond.length > 0 ? rows.at(-1) : undefined),
      ),
    shallowEqual,
  );
  // The rows may lag behind, and are not worked through again for a task that they do not hold yet.
  const leftOut = lifted
    .filter(({ tid }) => copies.some(({ tasks }) => taskIn(tasks, tid)))
    .map(({ tid }) => tid)
    .join('.');
  const listed = useMemo(() => {
    const tids = new Set(idsIn(leftOut));
    const tasks = rows.map(({ task }) => task);
    const others = tids.size > 0 ? tasks.filter(({ tid }) => !tids.has(tid)) : tasks;
    const isCut = { start: after !== '', end: next !== null };
    return listItems(others, { ...outlining, grouping, isCut });
  }, [rows, next, after, leftOut, outlining, grouping]);
  const items = useMemo((): ListItem[] => {
    if (lifted.length === 0) return listed;
    const isCut = { start: false, end: false };
    return [
      { kind: 'heading', key: 'added', content: <GroupHeading name={t`Just added`} /> },
      ...listItems(lifted, { ...outlining, grouping: undefined, isCut }),
      { kind: 'heading', key: 'earlier', content: <GroupHeading name={t`Earlier`} /> },
      ...listed,
    ];
  }, [lifted, listed, outlining, t]);

  return (
    <div className={styles.list}>
      {after && (
        <Link className={styles.more} href={hrefOf(address, { after: undefined })}>
          {t`Back to the first tasks`}
        </Link>
      )}
      <TaskRows
        label={t`Tasks`}
        items={items}
        query={query}
        isOutline={isOutline}
        hidesDay={chosen ? undefined : hidesDay}
      />
      {next !== null && (
        <MoreTasks
          key={next}
          href={hrefOf(address, { after: next })}
          isLoading={missing !== null}
          onReached={grow}
        />
      )}
      {next === null && rows.length === 0 && !after && <p className={styles.empty}>{empty}</p>}
    </div>
  );
}
