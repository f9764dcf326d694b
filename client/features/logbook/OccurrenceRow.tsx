import type { ReactNode } from 'react';
import { formatDate } from '../../domain/dates/wording';
import type { Occurrence } from '../../domain/lists/logbook';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar, selectProject } from '../../store/selectors';
import { Checkbox } from '../../ui/Checkbox';
import { withIcon } from '../../ui/Icon';
import { Link } from '../../ui/Link';
import facts from '../tasks/TaskFacts.module.css';
import styles from '../tasks/TaskRow.module.css';
import { hrefOf } from '../views/address';
import { useAddress } from '../views/useAddress';

/** It looks like a task's row, but cannot be unticked: the task has gone on to a later date. */
export function OccurrenceRow({ pid, tid, descr, due }: Occurrence): ReactNode {
  const address = useAddress();
  const calendar = useAppSelector(selectCalendar);
  const project = useAppSelector((state) => selectProject(state, pid)?.name);
  return (
    <div className={styles.row}>
      <form>
        <Checkbox checked label={descr} priority={null} field={undefined} />
        <Link className={styles.title} href={hrefOf(address, {}, tid)} data-in-place="">
          <bdi>{descr}</bdi>
        </Link>
        <div className={facts.facts} data-passive>
          <span
            className={withIcon('repeat', facts.fact)}
          >{`For ${formatDate(due, calendar)}`}</span>
          <bdi className={facts.project}>{project}</bdi>
        </div>
      </form>
    </div>
  );
}
