import type { ReactNode } from 'react';
import { useAppSelector } from '../../store/hooks';
import { BulkBar } from './BulkBar';
import { Dialog } from './Dialog';
import { KeysSheet } from './KeysSheet';
import { Palette } from './Palette';

/** Renders the parts that lie on top of the page, which appear only with JavaScript. */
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
