import type { ReactNode } from 'react';
import { Outlet, ScrollRestoration, useNavigation } from 'react-router';
import { PROJECTS_PATH } from '../../domain/paths';
import { IconLink } from '../../ui/IconButton';
import { Toast } from '../history/Toast';
import { useUndoKeys } from '../history/useUndoKeys';
import { usePlainElements } from '../navigation/usePlainElements';
import { Notices } from './Notices';
import styles from './Shell.module.css';
import { Sidebar } from './Sidebar';
import { Status } from './Status';
import { useFocusAfterNavigation } from './useFocusAfterNavigation';

export function Shell(): ReactNode {
  const main = useFocusAfterNavigation();
  const isNavigating = useNavigation().state !== 'idle';
  useUndoKeys();
  return (
    <div className={styles.shell} {...usePlainElements()}>
      <a className={styles.skip} href="#main">
        Skip to content
      </a>
      {isNavigating && <div className={styles.progress} role="progressbar" aria-label="Loading" />}
      <div className={styles.sidebar}>
        <Sidebar />
      </div>
      <header className={styles.bar}>
        <IconLink icon="menu" label="Projects" href={PROJECTS_PATH} />
        <Status />
      </header>
      <main id="main" ref={main} tabIndex={-1} className={styles.main}>
        <Outlet />
      </main>
      <Toast />
      <Notices />
      <ScrollRestoration />
    </div>
  );
}
