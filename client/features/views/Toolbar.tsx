import { msg } from '@lingui/core/macro';
import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { SHOW_CHOICES, type Show } from '../../domain/lists/lists';
import type { Sort } from '../../domain/lists/taskQuery';
import type { Message } from '../../domain/messages/i18n';
import { Segmented } from '../../ui/Segmented';
import { useIsHydrated } from '../navigation/useIsHydrated';
import { ActiveFilters } from './ActiveFilters';
import { hrefOf, type Options } from './address';
import { FilterForm, FilterMenu } from './FilterMenu';
import styles from './Toolbar.module.css';
import { useFollowSavedFilter, useSavedFilter } from './useSavedFilter';

const SHOW_NAMES: Record<Show, Message> = {
  open: msg({ message: 'Open', context: 'tasks' }),
  completed: msg({ message: 'Completed', context: 'tasks' }),
  all: msg({ message: 'All', context: 'tasks' }),
};

interface Props {
  /** What the page shows unless its address says otherwise. */
  usual: { show: Show; sort: Sort | 'relevance' };
  /** These options define the page itself, so they are not offered as filters. */
  fixed?: (keyof Options)[];
  children?: ReactNode;
}

export function Toolbar({ usual, fixed = [], children }: Props): ReactNode {
  const { t } = useLingui();
  const page = useSavedFilter();
  useFollowSavedFilter(page);
  const { address } = page;
  const menu = { address, usualSort: usual.sort, fixed };
  const hasOpenForm = !useIsHydrated() && address.options.edit === 'filter';
  const choices = SHOW_CHOICES.map((show) => ({
    label: t(SHOW_NAMES[show]),
    href: hrefOf(address, { show: show === usual.show ? undefined : show }),
    isCurrent: show === (address.options.show ?? usual.show),
  }));
  const shows = <Segmented label={t`Show`} choices={choices} />;
  return (
    <>
      <div className={styles.foldingToolbar}>
        {children}
        <div className={styles.narrowing}>
          <FilterMenu {...menu}>
            {children}
            {shows}
          </FilterMenu>
          {shows}
        </div>
      </div>
      {hasOpenForm && <FilterForm {...menu} />}
      <ActiveFilters page={page} fixed={fixed} />
    </>
  );
}

/** Holds the switch between a project's views, on a page with nothing to filter. */
export function BareToolbar({ children }: { children: ReactNode }): ReactNode {
  return <div className={styles.toolbar}>{children}</div>;
}
