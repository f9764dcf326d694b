import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import * as paths from '../../domain/paths';
import { colorOfLabel, rememberedView, type Folder } from '../../domain/people/profile';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { selectDueCount } from '../../store/lists/dueCount';
import { selectUnreadCount } from '../../store/lists/unreadCount';
import { overlayOpened } from '../../store/screen/overlay';
import {
  selectCalendar,
  selectInboxId,
  selectLabels,
  selectProfile,
  selectProjects,
} from '../../store/selectors';
import { Icon } from '../../ui/Icon';
import { IconLink } from '../../ui/IconButton';
import { Link } from '../../ui/Link';
import { useSavedFilter } from '../views/useSavedFilter';
import { FolderGroup } from './FolderGroup';
import { PageLink, ProjectLink } from './Links';
import { NewFilterLink } from './NewFilterLink';
import styles from './Sidebar.module.css';

/** The others are on pages of their own. */
const MOST_PROJECTS = 500;
const MOST_LABELS = 100;

export function Sidebar(): ReactNode {
  const { t } = useLingui();
  const dispatch = useAppDispatch();
  const all = useAppSelector(selectProjects);
  const isPartial = useAppSelector(({ replica }) => replica.isPartial);
  const profile = useAppSelector(selectProfile);
  const labels = useAppSelector(selectLabels);
  const dueCount = useAppSelector(selectDueCount);
  const unread = useAppSelector(selectUnreadCount);
  const { today } = useAppSelector(selectCalendar);
  const inbox = useAppSelector(selectInboxId);
  const { pid } = useParams();
  const { address, path: here, saved } = useSavedFilter();

  const label = address.base === paths.ALL_TASKS_PATH ? address.options.label : undefined;
  const current =
    saved?.path ??
    (label ? paths.labelPath(label) : here === paths.ASSIGNED_PATH ? here : address.base);
  const link = (href: string) => ({ href, isCurrent: href === current });
  const byState = (isArchived: boolean) =>
    all
      .filter((project) => project.pid !== inbox && Boolean(project.archivedAt) === isArchived)
      .filter((project, index) => index < MOST_PROJECTS || project.pid === pid);
  const [projects, archived] = [byState(false), byState(true)];
  const homes = new Map(
    profile.folders.flatMap((folder) => folder.pids.map((each) => [each, folder])),
  );
  const activeIn = (folder: Folder | undefined) =>
    projects.filter((each) => homes.get(each.pid) === folder);
  const projectLinks = (listed: typeof projects) =>
    listed.map((project) => (
      <ProjectLink
        key={project.pid}
        project={project}
        view={rememberedView(profile, project.pid)}
        isCurrent={!saved && project.pid === pid}
      />
    ));

  return (
    <nav className={styles.sidebar} aria-label={t`Projects`}>
      <Link className={styles.brand} href="/">
        <Icon name="listChecks" />
        Lockstep
      </Link>
      <div className={styles.scrolling}>
        <ul>
          <PageLink
            icon="plus"
            name={t`Quick add`}
            {...link(paths.ADD_PATH)}
            keys="Q"
            onClick={(event) => {
              event.preventDefault();
              dispatch(overlayOpened({ kind: 'add', tids: [] }));
            }}
          />
          <PageLink icon="search" name={t`Search`} {...link(paths.SEARCH_PATH)} keys="Ctrl K" />
          <PageLink
            icon="inbox"
            name={t`Inbox`}
            {...link(paths.projectPath(inbox))}
            href={paths.projectPath(inbox, rememberedView(profile, inbox))}
            count={all.find((project) => project.pid === inbox)?.pending}
            drop={{ pid: inbox, section: null, parent: null }}
          />
          <PageLink
            icon="sun"
            name={t`Today`}
            {...link(paths.TODAY_PATH)}
            count={dueCount}
            drop={{ day: today }}
          />
          <PageLink icon="upcoming" name={t`Upcoming`} {...link(paths.UPCOMING_PATH)} />
          <PageLink icon="logbook" name={t`Logbook`} {...link(paths.LOGBOOK_PATH)} />
          <PageLink
            icon="bell"
            name={t`Notifications`}
            {...link(paths.NOTIFICATIONS_PATH)}
            count={unread}
            counts={t`Unread`}
          />
          {profile.email !== null && (
            <PageLink icon="user" name={t`Assigned to me`} {...link(paths.ASSIGNED_PATH)} />
          )}
        </ul>

        <div className={styles.heading} data-folder="">
          <span>{t`Projects`}</span>
          <IconLink icon="folder" label={t`Folders`} href={paths.FOLDERS_PATH} />
          <IconLink icon="plus" label={t`New project`} href={paths.NEW_PROJECT_PATH} />
        </div>
        <ul>
          {projectLinks(activeIn(undefined))}
          {profile.folders.map((folder) => (
            <FolderGroup key={folder.fid} folder={folder}>
              {projectLinks(
                activeIn(folder).filter((each) => !folder.isFolded || each.pid === pid),
              )}
            </FolderGroup>
          ))}
          {(isPartial ?? all.length > MOST_PROJECTS) && (
            <PageLink icon="more" name={t`All projects`} {...link(paths.ALL_PROJECTS_PATH)} />
          )}
        </ul>
        {archived.length > 0 && (
          <details open={archived.some((project) => project.pid === pid)}>
            <summary className={styles.archived}>{t`Archived`}</summary>
            <ul>{projectLinks(archived)}</ul>
          </details>
        )}

        <div className={styles.heading}>
          {t`Saved filters`}
          <NewFilterLink />
        </div>
        <ul>
          {profile.filters.map(({ fid, name, path }) => (
            <PageLink key={fid} icon="filter" name={name} {...link(path)} />
          ))}
        </ul>

        {labels.length > 0 && <div className={styles.heading}>{t`Labels`}</div>}
        <ul>
          {labels.slice(0, MOST_LABELS).map((name) => (
            <PageLink
              key={name}
              icon="tag"
              name={name}
              color={colorOfLabel(profile, name)}
              {...link(paths.labelPath(name))}
            />
          ))}
          {labels.length > MOST_LABELS && (
            <PageLink icon="more" name={t`All labels`} {...link(paths.ALL_LABELS_PATH)} />
          )}
        </ul>
      </div>
      <ul className={styles.foot}>
        <PageLink icon="upload" name={t`Import and export`} {...link(paths.IMPORT_PATH)} />
        <PageLink icon="trash" name={t`Trash`} {...link(paths.TRASH_PATH)} />
        <PageLink icon="settings" name={t`Settings`} {...link(paths.SETTINGS_PATH)} />
      </ul>
    </nav>
  );
}
