import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { Outlet, useParams } from 'react-router';
import { useAppSelector } from '../../store/hooks';
import { selectFilterContext } from '../../store/selectors';
import { Page } from '../../ui/Page';
import { PageTitle } from '../navigation/PageTitle';
import { AddTask } from '../quickAdd/AddTask';
import { useDefaults } from '../quickAdd/useDefaults';
import type { Grouping } from '../tasks/listItems';
import { TaskList } from '../tasks/TaskList';
import { isFiltered, type Options } from '../views/address';
import { Toolbar } from '../views/Toolbar';
import { useAddress } from '../views/useAddress';
import { crossProjectWindow, type CrossProjectKind } from '../views/windows';
import styles from './CrossProject.module.css';

interface Props {
  kind: CrossProjectKind;
  heading: string;
  text?: string;
  actions?: ReactNode;
  /** The day that a new task gets, on a page that is about days. */
  due?: string;
  grouping?: Grouping;
  empty: string;
  /** The switch between the page's views, and the calendar that is shown in place of the list. */
  views?: ReactNode;
  calendar?: ReactNode;
}

const FIXED: Partial<Record<CrossProjectKind, (keyof Options)[]>> = {
  today: ['due'],
  upcoming: ['due', 'sort'],
};

/** Shows tasks from all projects. */
export function CrossProjectPage({
  kind,
  heading,
  text,
  actions,
  due,
  grouping,
  empty,
  views,
  calendar,
}: Props): ReactNode {
  const { t } = useLingui();
  const { options } = useAddress();
  const { tid } = useParams();
  const context = useAppSelector(selectFilterContext);
  const defaults = useDefaults(undefined, due);
  return (
    <>
      <Page heading={heading} text={text} actions={actions} isWide={Boolean(calendar)}>
        {tid === undefined && <PageTitle>{heading}</PageTitle>}
        <div className={due ? styles.besideHeading : undefined}>
          <Toolbar
            usual={{ show: 'open', sort: 'due' }}
            fixed={calendar ? ['due', 'sort', 'group'] : FIXED[kind]}
          >
            {views}
          </Toolbar>
        </div>
        {calendar ?? (
          <>
            <AddTask defaults={defaults} />
            <TaskList
              window={crossProjectWindow(kind, options, context)}
              grouping={grouping}
              hidesDay={kind === 'today' ? 'today' : due ? 'due' : undefined}
              empty={isFiltered(options) ? t`No task matches. Add one, or remove a filter.` : empty}
            />
          </>
        )}
      </Page>
      <Outlet />
    </>
  );
}
