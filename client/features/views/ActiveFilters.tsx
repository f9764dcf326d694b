import { useLingui } from '@lingui/react/macro';
import { type ReactNode } from 'react';
import { formatLongDate } from '../../domain/dates/wording';
import { PRIORITY_NAMES } from '../../domain/tasks/priorityNames';
import { quote, shorten } from '../../domain/values/text';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { overlayOpened } from '../../store/screen/overlay';
import { selectCalendar, selectTask } from '../../store/selectors';
import { withIcon } from '../../ui/Icon';
import { Link } from '../../ui/Link';
import { anchorOf } from '../../ui/picker/anchor';
import { hrefOf, type Options } from './address';
import { DUE_NAMES, GROUP_NAMES, SORT_NAMES } from './filterWording';
import { LazyFilterFaults } from './lazyFilterFaults';
import { SaveFilter } from './SaveFilter';
import styles from './Toolbar.module.css';
import type { FilterPage } from './useSavedFilter';

/** Shows a chip that removes each filter, and a button that saves them all in the sidebar. */
export function ActiveFilters({
  page,
  fixed,
}: {
  page: FilterPage;
  fixed: (keyof Options)[];
}): ReactNode {
  const { t } = useLingui();
  const calendar = useAppSelector(selectCalendar);
  const { address, saved } = page;
  const { sort, group, due, priority, label, parent, assignee, filter, q } = address.options;
  const parentTitle = useAppSelector(
    (state) => parent && selectTask(state, undefined, parent)?.descr,
  );
  const chips = Object.entries({
    sort: sort && t`Sorted: ${{ order: t(SORT_NAMES[sort]) }}`,
    group: group && t(GROUP_NAMES[group].chip),
    due: due && (DUE_NAMES[due] ? t(DUE_NAMES[due]) : formatLongDate(due, calendar)),
    priority: priority && t(PRIORITY_NAMES[priority]),
    label: label && `@${label}`,
    parent:
      parent &&
      (parentTitle ? t`Subtasks of “${{ title: shorten(parentTitle) }}”` : t`Subtasks of a task`),
    assignee: assignee && t`Assigned to me`,
    q: q && quote(q, calendar.language),
  }).filter(([name, text]) => text && !fixed.includes(name as keyof Options));
  const dispatch = useAppDispatch();
  if (chips.length === 0 && !saved && !q && !filter) return null;

  return (
    <div className={styles.active}>
      {chips.map(([name, text]) => (
        <Link
          key={name}
          className={withIcon('close', styles.chip)}
          href={hrefOf(address, { [name]: undefined })}
          aria-label={t`Remove filter ${{ filter: text ?? '' }}`}
        >
          <bdi>{text}</bdi>
        </Link>
      ))}
      {filter && (
        <span className={styles.chip}>
          <button
            type="button"
            title={t`Edit the filter`}
            onClick={({ currentTarget }) =>
              dispatch(
                overlayOpened({
                  kind: 'filter',
                  tids: [],
                  at: anchorOf(currentTarget),
                  typed: filter,
                }),
              )
            }
          >
            <bdi>{filter}</bdi>
          </button>
          <Link
            className={withIcon('close')}
            href={hrefOf(address, { filter: undefined })}
            aria-label={t`Remove filter ${filter}`}
          />
        </span>
      )}
      <SaveFilter {...page} />
      {filter && <LazyFilterFaults filter={filter} />}
    </div>
  );
}
