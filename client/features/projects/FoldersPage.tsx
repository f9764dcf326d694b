import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { projectPath } from '../../domain/paths';
import { folderOf, type Folder } from '../../domain/people/profile';
import { isActive } from '../../domain/projects';
import { quote } from '../../domain/values/text';
import { useAppSelector } from '../../store/hooks';
import { selectProfile, selectProject, selectProjects } from '../../store/selectors';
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
  const { pid } = useParams();
  const { folders } = useAppSelector(selectProfile);
  if (pid) return <ChooseFolder pid={pid} />;
  return (
    <Page
      heading="Folders"
      text="Only you see your folders. Drag a project onto one in the sidebar, or choose “Move to a folder” in the project’s menu."
    >
      <PageTitle>Folders</PageTitle>
      <div className={styles.folders}>
        <ul aria-label="Folders">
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
  const { fid, name, pids } = folder;
  const projects = useAppSelector(selectProjects).filter(
    (each) => isActive(each) && pids.includes(each.pid),
  );
  const index = folders.indexOf(folder);
  const before = (offset: number) => JSON.stringify({ before: folders[index + offset]?.fid });
  return (
    <li className={withIcon('folder', styles.entry)}>
      <bdi>{name}</bdi>
      <small>{projects.map((project) => project.name).join(', ') || 'Empty'}</small>
      <Menu label={`Actions for ${name}`}>
        <CommandForm command="folder/move" args={{ fid }}>
          <MenuButton icon="arrowUp" name="_args" value={before(-1)} disabled={index === 0}>
            Move up
          </MenuButton>
          <MenuButton
            icon="arrowDown"
            name="_args"
            value={before(2)}
            disabled={index === folders.length - 1}
          >
            Move down
          </MenuButton>
          <MenuButton icon="trash" name="_command" value="folder/delete" hint="Keeps its projects">
            Delete folder
          </MenuButton>
        </CommandForm>
        <NameForm
          command="folder/rename"
          args={{ fid }}
          drafts={`folder:${fid}`}
          label="Name"
          action="Rename"
          saved={name}
        />
      </Menu>
    </li>
  );
}

function ChooseFolder({ pid }: { pid: string }): ReactNode {
  const project = useAppSelector((state) => selectProject(state, pid));
  const profile = useAppSelector(selectProfile);
  if (!project) return <NotFoundPage subject="Project" />;
  const current = folderOf(profile, pid);
  return (
    <Page
      heading="Move to a folder"
      text={`Choose a folder for ${quote(project.name)}. Only you see your folders.`}
    >
      <PageTitle>Move to a folder</PageTitle>
      <div className={styles.folders}>
        <CommandForm command="project/setFolder" args={{ pid }} next={projectPath(pid)}>
          {profile.folders.map(({ fid, name }) => (
            <MenuButton
              key={fid}
              icon="folder"
              name="fid"
              value={fid}
              hint={fid === current?.fid ? 'It is here now' : undefined}
            >
              {name}
            </MenuButton>
          ))}
          {current && (
            <MenuButton icon="none" name="maybe.fid">
              No folder
            </MenuButton>
          )}
        </CommandForm>
        <NewFolder pid={pid} />
      </div>
    </Page>
  );
}

function NewFolder({ pid }: { pid?: string }): ReactNode {
  return (
    <NameForm
      command="folder/create"
      args={{ projects: pid && [pid] }}
      drafts="folder:new"
      label="New folder"
      action="Add folder"
      next={pid && projectPath(pid)}
      autoFocus
    />
  );
}
