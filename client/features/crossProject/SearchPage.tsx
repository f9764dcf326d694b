import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { Outlet, useParams } from 'react-router';
import { containsAll } from '../../domain/lists/search';
import { projectPath } from '../../domain/paths';
import { useAppSelector } from '../../store/hooks';
import { selectFilterContext, selectProjects } from '../../store/selectors';
import { ButtonLink, ButtonWithoutScript } from '../../ui/Button';
import { withIcon } from '../../ui/Icon';
import { useBasePath } from '../../ui/Link';
import { Page } from '../../ui/Page';
import { submitOnChange } from '../forms/submitOnChange';
import { PageTitle } from '../navigation/PageTitle';
import { TaskList } from '../tasks/TaskList';
import { restarted } from '../views/address';
import { KeptOptions } from '../views/KeptOptions';
import { QueryInput } from '../views/QueryInput';
import { Toolbar } from '../views/Toolbar';
import { useAddress } from '../views/useAddress';
import { crossProjectWindow } from '../views/windows';
import styles from './CrossProject.module.css';

const PROJECTS_SHOWN = 8;

export function SearchPage(): ReactNode {
  const { t } = useLingui();
  const { base, options } = restarted(useAddress());
  const window = crossProjectWindow(
    'search',
    useAddress().options,
    useAppSelector(selectFilterContext),
  );
  const { tid } = useParams();
  const { q } = options;
  const projects = useAppSelector(selectProjects).filter(({ name }) => q && containsAll(name, q));

  return (
    <>
      <Page heading={t`Search`}>
        {tid === undefined && <PageTitle>{t`Search`}</PageTitle>}
        <form
          role="search"
          className={withIcon('search', styles.search)}
          action={useBasePath() + base}
          data-in-place="replace"
          onChange={submitOnChange}
        >
          <KeptOptions options={options} except={['q']} />
          <QueryInput label={t`Search`} q={q} autoFocus={tid === undefined} />
          <ButtonWithoutScript>{t`Search`}</ButtonWithoutScript>
        </form>
        {q ? (
          <>
            <Toolbar usual={{ show: 'all', sort: 'relevance' }} fixed={['q']} />
            <div className={styles.projects}>
              {projects.slice(0, PROJECTS_SHOWN).map(({ pid, name }) => (
                <ButtonLink key={pid} href={projectPath(pid)} dir="auto">
                  {name}
                </ButtonLink>
              ))}
            </div>
            <TaskList
              window={window}
              empty={t`No task matches. Try fewer words, or just their beginnings.`}
            />
          </>
        ) : (
          <p className={styles.hint}>
            {t`Type to search the titles, notes, labels and comments of all tasks, and the names of projects.`}
          </p>
        )}
      </Page>
      <Outlet />
    </>
  );
}
