import { useLingui } from '@lingui/react/macro';
import { memo, type NamedExoticComponent, type ReactNode } from 'react';
import { shallowEqual } from 'react-redux';
import {
  copyProjectPath,
  editProjectPath,
  exportProjectPath,
  FOLDERS_PATH,
  historyPath,
  projectPath,
  PROJECTS_PATH,
  shareProjectPath,
  webhooksPath,
} from '../../domain/paths';
import { folderOf } from '../../domain/people/profile';
import { isActive, isEditable, isInbox } from '../../domain/projects';
import type { Project } from '../../domain/rows';
import { useAppSelector } from '../../store/hooks';
import { selectHasAccount, selectProfile, selectProjects } from '../../store/selectors';
import { QuietButton } from '../../ui/Button';
import { IconLink } from '../../ui/IconButton';
import { Menu, MenuButton, MenuLink } from '../../ui/Menu';
import { CommandForm } from '../forms/CommandForm';
import { MembersLink } from '../sharing/MembersLink';
import styles from './ProjectActions.module.css';

interface Props {
  project: Project;
}

/** This ignores the project's counts, which change with each completion and are not shown here. */
export const ProjectActions: NamedExoticComponent<Props> = memo(
  Actions,
  ({ project: a }, { project: b }) =>
    (['pid', 'archivedAt', 'role', 'members'] as const).every((field) => a[field] === b[field]),
);

function Actions({ project }: Props): ReactNode {
  const { t } = useLingui();
  const { pid, archivedAt, role } = project;
  const canEdit = isEditable(project);
  const hasAccount = useAppSelector(selectHasAccount);
  const [previous, next] = useAppSelector((state) => {
    const profile = selectProfile(state);
    const listed = selectProjects(state).filter(
      (each) =>
        isActive(each) &&
        !isInbox(each.pid) &&
        folderOf(profile, each.pid) === folderOf(profile, pid),
    );
    const index = listed.findIndex((each) => each.pid === pid);
    return index < 0 ? [] : [listed[index - 1]?.pid, listed[index + 1]?.pid];
  }, shallowEqual);
  const pages = (
    <>
      <MenuLink icon="history" href={historyPath(pid)}>
        {t`History`}
      </MenuLink>
      <MenuLink icon="download" href={exportProjectPath(pid)}>
        {t`Export`}
      </MenuLink>
      {role === 'owner' && (
        <MenuLink icon="link" href={webhooksPath(pid)}>
          {t`Webhooks`}
        </MenuLink>
      )}
    </>
  );
  if (isInbox(pid)) return <Menu label={t`Project actions`}>{pages}</Menu>;

  const archiving = { command: 'project/archive', args: { pid, archived: !archivedAt } } as const;
  return (
    <>
      <div className={styles.onWideScreens} data-screen-only>
        <MembersLink project={project} />
        {archivedAt && canEdit && (
          <CommandForm {...archiving}>
            <QuietButton icon="archive">{t`Unarchive`}</QuietButton>
          </CommandForm>
        )}
        {canEdit && <IconLink icon="pencil" label={t`Edit project`} href={editProjectPath(pid)} />}
      </div>
      <Menu label={t`Project actions`}>
        <div className={styles.onPhones}>
          {canEdit && (
            <MenuLink icon="pencil" href={editProjectPath(pid)}>
              {t`Edit project`}
            </MenuLink>
          )}
          {hasAccount && (
            <MenuLink icon="user" href={shareProjectPath(pid)}>
              {project.members.length > 1 ? t`Members` : t`Share`}
            </MenuLink>
          )}
          {archivedAt && canEdit && (
            <CommandForm {...archiving}>
              <MenuButton icon="archive">{t`Unarchive`}</MenuButton>
            </CommandForm>
          )}
        </div>
        <CommandForm command="project/move" args={{ pid }} data-keeps-popover>
          <MenuButton icon="arrowUp" name="before" value={previous} disabled={!previous}>
            {t`Move up`}
          </MenuButton>
          <MenuButton icon="arrowDown" name="after" value={next} disabled={!next}>
            {t`Move down`}
          </MenuButton>
        </CommandForm>
        <MenuLink icon="folder" href={`${FOLDERS_PATH}/${pid}`}>
          {t`Move to a folder…`}
        </MenuLink>
        {pages}
        <CommandForm command="project/duplicate" args={{ pid }} next={projectPath(':copy')}>
          <MenuButton
            icon="copy"
            note={t`With the same dates, and without comments, reminders or members`}
          >
            {t`Duplicate`}
          </MenuButton>
        </CommandForm>
        <MenuLink icon="nextWeek" href={copyProjectPath(pid)}>
          {t`Use as a template…`}
        </MenuLink>
        {!archivedAt && canEdit && (
          <CommandForm {...archiving}>
            <MenuButton icon="archive">{t({ message: 'Archive', context: 'verb' })}</MenuButton>
          </CommandForm>
        )}
        {role === 'owner' && (
          <CommandForm command="project/delete" args={{ pid }} next={PROJECTS_PATH}>
            <MenuButton icon="trash">{t`Delete project`}</MenuButton>
          </CommandForm>
        )}
      </Menu>
    </>
  );
}
