import type { ReactNode } from 'react';
import type { Folder } from '../../domain/people/profile';
import { withIcon } from '../../ui/Icon';
import { CommandForm } from '../forms/CommandForm';
import styles from './Sidebar.module.css';

/** A folder's heading folds it, and takes the projects that are dropped on it. */
export function FolderGroup({
  folder,
  children,
}: {
  folder: Folder;
  children: ReactNode;
}): ReactNode {
  const { fid, name, isFolded } = folder;
  return (
    <li className={styles.folder} data-in-folder={fid}>
      <CommandForm command="view/foldFolder" args={{ fid, isFolded: !isFolded }} data-folder={fid}>
        <button
          className={withIcon(isFolded ? 'folder' : 'folderOpen', styles.link)}
          aria-expanded={!isFolded}
        >
          <bdi>{name}</bdi>
        </button>
      </CommandForm>
      <ul>{children}</ul>
    </li>
  );
}
