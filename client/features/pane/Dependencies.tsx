import { plural } from '@lingui/core/macro';
import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { isTooEarly } from '../../domain/calendars/spans';
import type { Args } from '../../domain/commands/commandTypes';
import { PAGE_ROWS } from '../../domain/lists/lists';
import { byTaskOrder } from '../../domain/lists/order';
import type { Task } from '../../domain/rows';
import { withoutAddresses } from '../../domain/values/links';
import { quote, shorten } from '../../domain/values/text';
import { useAppSelector } from '../../store/hooks';
import { blockersIn, waitersIn } from '../../store/lists/dependencies';
import { selectCalendar, selectCopy } from '../../store/selectors';
import { Button } from '../../ui/Button';
import { FieldRow, Fields, SelectField } from '../../ui/Fields';
import { withIcon } from '../../ui/Icon';
import { IconButton } from '../../ui/IconButton';
import { Link } from '../../ui/Link';
import { BLOCKERS } from '../fields/fields';
import { CommandForm } from '../forms/CommandForm';
import { useCanEdit } from '../forms/useCanEdit';
import { useIsHydrated } from '../navigation/useIsHydrated';
import { possibleBlockers } from '../pickers/possibleBlockers';
import { CatchUp } from '../tasks/CatchUp';
import { hrefOf } from '../views/address';
import { useAddress } from '../views/useAddress';
import styles from './Dependencies.module.css';
import { PaneField, type PaneFieldProps } from './PaneField';

/** Lists what a task waits for, and what waits for it. Links to the trash are out of sight. */
export function Dependencies({ field, task }: PaneFieldProps): ReactNode {
  const { t } = useLingui();
  const { pid, tid, blockedBy } = task;
  const tasks = useAppSelector((state) => selectCopy(state, pid)?.tasks) ?? [];
  const isLive = ({ deletedAt }: Task) => !deletedAt;
  const blockers = blockersIn(tasks, task).filter(isLive);
  const waiters = waitersIn(tasks, task).filter(isLive).sort(byTaskOrder);
  const { zone, language } = useAppSelector(selectCalendar);
  const lateBlocker = blockers.find(
    (each) => !task.completedAt && !each.completedAt && isTooEarly(task, each, zone),
  );
  const offered = useIsHydrated()
    ? []
    : possibleBlockers(tasks, tid).filter((each) => !blockedBy.includes(each.tid));

  return (
    <>
      <PaneField
        field={field}
        task={task}
        blank={blockers.length > 0 ? t(BLOCKERS.words.another) : undefined}
        list={
          blockers.length > 0 && (
            <>
              <LinkedTasks tasks={blockers} unlinking={(other) => ({ tid, remove: other })} />
              {lateBlocker && (
                <p className={styles.warning}>
                  {t(BLOCKERS.words.tooEarly(shorten(lateBlocker.descr)))}
                </p>
              )}
            </>
          )
        }
      >
        <CommandForm command={BLOCKERS.command} args={{ tid }}>
          <Fields>
            <SelectField
              label={t(BLOCKERS.words.task)}
              name="add"
              choices={offered
                .slice(0, PAGE_ROWS)
                .map((each) => [each.tid, quote(each.descr, language)])}
              required
            />
            <FieldRow>
              <Button primary>{t(BLOCKERS.words.action)}</Button>
            </FieldRow>
          </Fields>
        </CommandForm>
      </PaneField>
      {waiters.length > 0 && (
        <>
          <dt>{t(BLOCKERS.words.waiters)}</dt>
          <dd>
            <LinkedTasks tasks={waiters} unlinking={(other) => ({ tid: other, remove: tid })} />
            <CatchUp pid={pid} tid={tid} />
          </dd>
        </>
      )}
    </>
  );
}

interface LinkedProps {
  tasks: Task[];
  /** Returns the arguments that remove the link to one of the tasks. */
  unlinking: (tid: string) => Args<'task/block'>;
}

function LinkedTasks({ tasks, unlinking }: LinkedProps): ReactNode {
  const { t } = useLingui();
  const address = useAddress();
  const canEdit = useCanEdit(tasks[0]?.pid ?? '');
  const count = tasks.length - PAGE_ROWS;
  return (
    <ul className={styles.linked}>
      {tasks.slice(0, PAGE_ROWS).map(({ tid, descr, completedAt }) => (
        <li key={tid}>
          <Link
            className={completedAt ? withIcon('circleCheck', styles.done) : undefined}
            href={hrefOf(address, {}, tid)}
            aria-description={completedAt ? t`Completed` : undefined}
            data-in-place=""
          >
            <bdi>{withoutAddresses(descr)}</bdi>
          </Link>
          {canEdit && (
            <CommandForm command={BLOCKERS.command} args={unlinking(tid)}>
              <IconButton icon="close" label={t(BLOCKERS.words.unlink(descr))} />
            </CommandForm>
          )}
        </li>
      ))}
      {count > 0 && <li>{t`${plural(count, { other: 'And # more' })}`}</li>}
    </ul>
  );
}
