import type { ReactNode } from 'react';
import { useAppSelector } from '../../store/hooks';
import { BulkBar } from './BulkBar';
import { Dialog } from './Dialog';
import { KeysSheet } from './KeysSheet';
import { Palette } from './Palette';

/** All that only appears with JavaScript, on top of the page. */
export function Overlays(): ReactNode {
  const overlay = useAppSelector((state) => state.overlay);
  return (
    <>
      <BulkBar />
      {overlay && (
        <Dialog label={overlay.kind === 'keys' ? 'Keyboard shortcuts' : 'Command palette'}>
          {overlay.kind === 'keys' ? (
            <KeysSheet />
          ) : (
            <Palette key={overlay.kind} kind={overlay.kind} tids={overlay.tids} />
          )}
        </Dialog>
      )}
    </>
  );
}
