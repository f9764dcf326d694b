import type { ReactNode } from 'react';
import { Outlet, useParams } from 'react-router';
import { useAppSelector } from '../../store/hooks';
import { selectFilterContext, selectInboxId } from '../../store/selectors';
import { Page } from '../../ui/Page';
import { PageTitle } from '../navigation/PageTitle';
import { AddTask } from '../quickAdd/AddTask';
import { defaultsFor } from '../quickAdd/defaults';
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
}

const FIXED: Partial<Record<CrossProjectKind, (keyof Options)[]>> = {
  today: ['due'],
  upcoming: ['due', 'sort'],
};

/** Shows tasks from all projects. New ones go to the Inbox. */
export function CrossProjectPage({
  kind,
  heading,
  text,
  actions,
  due,
  grouping,
  empty,
}: Props): ReactNode {
  const { options } = useAddress();
  const { tid } = useParams();
  const calendar = useAppSelector(selectFilterContext);
  const defaults = defaultsFor(useAppSelector(selectInboxId), options, calendar);
  return (
    <>
      <Page heading={heading} text={text} actions={actions}>
        {tid === undefined && <PageTitle>{heading}</PageTitle>}
        <div className={due ? styles.besideHeading : undefined}>
          <Toolbar usual={{ show: 'open', sort: 'due' }} fixed={FIXED[kind]} />
        </div>
        <AddTask defaults={{ ...defaults, due: due ?? defaults.due }} />
        <TaskList
          window={crossProjectWindow(kind, options, calendar)}
          grouping={grouping}
          hidesDay={kind === 'today' ? 'today' : due ? 'due' : undefined}
          empty={isFiltered(options) ? 'No task matches. Add one, or remove a filter.' : empty}
        />
      </Page>
      <Outlet />
    </>
  );
}
