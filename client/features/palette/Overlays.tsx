import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { overlayClosed, type Overlay } from '../../store/screen/overlay';
import { Dialog } from '../../ui/Dialog';
import { TaskPicker } from '../pickers/TaskPicker';
import { BulkBar } from './BulkBar';
import { KeysSheet } from './KeysSheet';
import { Palette } from './Palette';
import styles from './Palette.module.css';

/** Renders the parts that lie on top of the page, which appear only with JavaScript. */
export function Overlays(): ReactNode {
  const overlay = useAppSelector((state) => state.overlay);
  return (
    <>
      <BulkBar />
      {overlay && <OpenOverlay {...overlay} />}
    </>
  );
}

function OpenOverlay({ kind, ...overlay }: Overlay): ReactNode {
  const { t } = useLingui();
  const dispatch = useAppDispatch();
  // The shell and the toolbar render these two themselves.
  if (kind === 'add' || kind === 'filter') return null;
  if (kind !== 'keys' && kind !== 'palette') return <TaskPicker kind={kind} {...overlay} />;
  return (
    <Dialog
      className={styles.dialog}
      label={kind === 'keys' ? t`Keyboard shortcuts` : t`Command palette`}
      onClose={() => dispatch(overlayClosed())}
    >
      {kind === 'keys' ? <KeysSheet /> : <Palette tids={overlay.tids} />}
    </Dialog>
  );
}
