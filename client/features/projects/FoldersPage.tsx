import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { projectPath } from '../../domain/paths';
import { folderOf, type Folder } from '../../domain/people/profile';
import { isActive } from '../../domain/projects';
import { formatList, shorten } from '../../domain/values/text';
import { useAppSelector } from '../../store/hooks';
import {
  selectLanguage,
  selectProfile,
  selectProject,
  selectProjects,
} from '../../store/selectors';
import { withIcon } from '../../ui/Icon';
import { Menu, MenuButton } from '../../ui/Menu';
import { Page } from '../../ui/Page';
import { CommandForm } from '../forms/CommandForm';
import { NameForm } from '../forms/NameForm';
import { NotFoundPage } from '../navigation/NotFoundPage';
import { PageTitle } from '../navigation/PageTitle';
import styles from './Folders.module.css';

/** Lists the user's folders. With a project in its address, it asks which folder that goes into. */
export function FoldersPage(): ReactNode {
  const { t } = useLingui();
  const { pid } = useParams();
  const { folders } = useAppSelector(selectProfile);
  if (pid) return <ChooseFolder pid={pid} />;
  return (
    <Page
      heading={t`Folders`}
      text={t`Only you see your folders. Drag a project onto one in the sidebar, or choose “Move to a folder” in the project’s menu.`}
    >
      <PageTitle>{t`Folders`}</PageTitle>
      <div className={styles.folders}>
        <ul aria-label={t`Folders`}>
          {folders.map((folder) => (
            <FolderEntry key={folder.fid} folder={folder} folders={folders} />
          ))}
        </ul>
        <NewFolder />
      </div>
    </Page>
  );
}

function FolderEntry({ folder, folders }: { folder: Folder; folders: Folder[] }): ReactNode {
  const { t } = useLingui();
  const { fid, name, pids } = folder;
  const projects = useAppSelector(selectProjects).filter(
    (each) => isActive(each) && pids.includes(each.pid),
  );
  const language = useAppSelector(selectLanguage);
  const index = folders.indexOf(folder);
  const before = (offset: number) => JSON.stringify({ before: folders[index + offset]?.fid });
  return (
    <li className={withIcon('folder', styles.entry)}>
      <bdi>{name}</bdi>
      <small>
        {formatList(
          projects.map((project) => project.name),
          language,
          'commas',
        ) || t`Empty`}
      </small>
      <Menu label={t`Actions for ${name}`}>
        <CommandForm command="folder/move" args={{ fid }}>
          <MenuButton icon="arrowUp" name="_args" value={before(-1)} disabled={index === 0}>
            {t`Move up`}
          </MenuButton>
          <MenuButton
            icon="arrowDown"
            name="_args"
            value={before(2)}
            disabled={index === folders.length - 1}
          >
            {t`Move down`}
          </MenuButton>
          <MenuButton
            icon="trash"
            name="_command"
            value="folder/delete"
            hint={t`Keeps its projects`}
          >
            {t`Delete folder`}
          </MenuButton>
        </CommandForm>
        <NameForm
          command="folder/rename"
          args={{ fid }}
          drafts={`folder:${fid}`}
          label={t`Name`}
          action={t`Rename`}
          saved={name}
        />
      </Menu>
    </li>
  );
}

function ChooseFolder({ pid }: { pid: string }): ReactNode {
  const { t } = useLingui();
  const project = useAppSelector((state) => selectProject(state, pid));
  const profile = useAppSelector(selectProfile);
  if (!project) return <NotFoundPage subject="project" />;
  const current = folderOf(profile, pid);
  return (
    <Page
      heading={t`Move to a folder`}
      text={t`Choose a folder for “${{ name: shorten(project.name) }}”. Only you see your folders.`}
    >
      <PageTitle>{t`Move to a folder`}</PageTitle>
      <div className={styles.folders}>
        <CommandForm command="project/setFolder" args={{ pid }} next={projectPath(pid)}>
          {profile.folders.map(({ fid, name }) => (
            <MenuButton
              key={fid}
              icon="folder"
              name="fid"
              value={fid}
              hint={fid === current?.fid ? t`It is here now` : undefined}
            >
              {name}
            </MenuButton>
          ))}
          {current && (
            <MenuButton icon="none" name="maybe.fid">
              {t`No folder`}
            </MenuButton>
          )}
        </CommandForm>
        <NewFolder pid={pid} />
      </div>
    </Page>
  );
}

function NewFolder({ pid }: { pid?: string }): ReactNode {
  const { t } = useLingui();
  return (
    <NameForm
      command="folder/create"
      args={{ projects: pid && [pid] }}
      drafts="folder:new"
      label={t`New folder`}
      action={t`Add folder`}
      next={pid && projectPath(pid)}
      autoFocus
    />
  );
}
