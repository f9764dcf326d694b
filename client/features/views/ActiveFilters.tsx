import type { ReactNode } from 'react';
import { formatLongDate } from '../../domain/dates/wording';
import { capitalized, quote } from '../../domain/values/text';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar, selectProfile } from '../../store/selectors';
import { QuietButton } from '../../ui/Button';
import { withIcon } from '../../ui/Icon';
import { Link } from '../../ui/Link';
import { Popover } from '../../ui/Popover';
import { CommandForm } from '../forms/CommandForm';
import { NameForm } from '../forms/NameForm';
import { hrefOf, type Address, type Options } from './address';
import { DUE_NAMES, SORT_NAMES } from './filterWording';
import { LazyFilterFaults } from './lazyFilterFaults';
import styles from './Toolbar.module.css';

/** Shows a chip that removes each filter, and a button that saves them all in the sidebar. */
export function ActiveFilters({
  address,
  fixed,
}: {
  address: Address;
  fixed: (keyof Options)[];
}): ReactNode {
  const calendar = useAppSelector(selectCalendar);
  const path = hrefOf(address);
  const saved = useAppSelector((state) =>
    selectProfile(state).filters.find((each) => each.path === path),
  );
  const { sort, group, due, priority, label, assignee, filter, q } = address.options;
  const chips = Object.entries({
    sort: sort && `Sorted: ${SORT_NAMES[sort]}`,
    group: group && `Grouped by ${group}`,
    due: due && (DUE_NAMES[due] ?? formatLongDate(due, calendar)),
    priority: priority && capitalized(priority),
    label: label && `@${label}`,
    assignee: assignee && 'Assigned to me',
    filter,
    q: q && quote(q),
  }).filter(([name, text]) => text && !fixed.includes(name as keyof Options));
  if (chips.length === 0 && !saved && !q) return null;

  return (
    <div className={styles.active}>
      {chips.map(([name, text]) => (
        <Link
          key={name}
          className={withIcon('close', styles.chip)}
          href={hrefOf(address, { [name]: undefined })}
          aria-label={`Remove filter ${text ?? ''}`}
        >
          <bdi>{text}</bdi>
        </Link>
      ))}
      {saved ? (
        <CommandForm command="filter/delete" args={{ fid: saved.fid }}>
          <QuietButton icon="trash">Remove from sidebar</QuietButton>
        </CommandForm>
      ) : (
        <Popover
          data-align="start"
          opener={(props) => (
            <QuietButton icon="plus" {...props}>
              Save filter
            </QuietButton>
          )}
        >
          <NameForm
            command="filter/create"
            args={{ path }}
            drafts="filter"
            label="Filter name"
            action="Save"
            autoFocus
          />
        </Popover>
      )}
      {filter && <LazyFilterFaults filter={filter} />}
    </div>
  );
}
