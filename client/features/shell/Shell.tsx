import { useLingui } from '@lingui/react/macro';
import { useLayoutEffect, type ReactNode } from 'react';
import { Outlet, ScrollRestoration, useNavigation } from 'react-router';
import { writeData } from '../../dom/dataAttributes';
import { formReader } from '../../domain/forms/formReader';
import { useAppSelector } from '../../store/hooks';
import { selectProfile } from '../../store/selectors';
import { Link } from '../../ui/Link';
import { useKeptFocus } from '../focus/useKeptFocus';
import { useTypeAhead } from '../keyboard/useTypeAhead';
import { deferred } from '../navigation/deferred';
import { useIsLoaded } from '../navigation/useIsLoaded';
import { usePlainElements } from '../navigation/usePlainElements';
import { QuickAddDialog } from '../quickAdd/QuickAddDialog';
import { Sidebar } from '../sidebar/Sidebar';
import { Tray } from '../tray/Tray';
import { Toast } from '../undo/Toast';
import { useUndoKeys } from '../undo/useUndoKeys';
import { FoldTickedRows } from './FoldTickedRows';
import styles from './Shell.module.css';
import { Status } from './Status';
import { Tabs } from './Tabs';
import { useGestures } from './useGestures';

const Overlays = deferred(async () => {
  const [module] = await Promise.all([import('../palette/Overlays'), formReader.load()]);
  return module.Overlays;
});

export function Shell(): ReactNode {
  const { t } = useLingui();
  const theme = useAppSelector((state) => selectProfile(state).theme);
  const hasOverlays = useIsLoaded(Overlays);
  const isAdding = useAppSelector((state) => state.overlay?.kind === 'add');
  const isNavigating = useNavigation().state !== 'idle';
  useLayoutEffect(() => {
    writeData(document.documentElement, 'data-theme', theme);
  }, [theme]);
  useKeptFocus();
  useTypeAhead();
  useUndoKeys();
  useGestures();
  return (
    <div className={styles.shell} {...usePlainElements()}>
      <Link className={styles.skip} href="#main" data-screen-only>
        {t`Skip to content`}
      </Link>
      {isNavigating && (
        <div className={styles.progress} role="progressbar" aria-label={t`Loading`} />
      )}
      <div className={styles.sidebar} data-screen-only>
        <Sidebar />
      </div>
      <header className={styles.bar}>
        <Status />
      </header>
      <main id="main" tabIndex={-1} className={styles.main}>
        <Outlet />
      </main>
      <Tabs />
      {hasOverlays && <Overlays />}
      {isAdding && <QuickAddDialog />}
      <FoldTickedRows />
      <Toast />
      <Tray />
      <ScrollRestoration />
    </div>
  );
}
