import { plural } from '@lingui/core/macro';
import { useLingui } from '@lingui/react/macro';
import { useMemo, type KeyboardEvent, type ReactNode } from 'react';
import { entriesOf } from '../../domain/tray/refusedChange';
import { trayToggled } from '../../store/changes/tray';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { selectHasWaitingDraft } from '../../store/screen/drafts';
import { selectOnlyInMemory } from '../../store/session/deviceStorage';
import { IconButton } from '../../ui/IconButton';
import { useIsLoaded } from '../navigation/useIsLoaded';
import { DismissForm, Entry, KeptTexts } from './Entry';
import { LazyEntries } from './lazyEntries';
import styles from './Tray.module.css';

/** More entries come into view as these are settled. */
const MOST_SHOWN = 20;

/** The one place for changes that need the user. While there are none, nothing of it shows. */
export function Tray(): ReactNode {
  const { t } = useLingui();
  const dispatch = useAppDispatch();
  const { changes, isOpen, isAskedFor } = useAppSelector((state) => state.tray);
  const hasDraft = useAppSelector(selectHasWaitingDraft);
  const entries = useMemo(() => entriesOf(changes), [changes]);
  const count = entries.length;
  const close = () => dispatch(trayToggled(false));
  const closeOnEscape = (event: KeyboardEvent) => {
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    close();
  };

  return (
    <>
      <StorageWarning />
      {isOpen && (count > 0 || hasDraft) ? (
        <>
          <div className={styles.shade} onClick={close} />
          <section
            className={styles.tray}
            aria-label={t`Changes that need you`}
            onKeyDown={closeOnEscape}
          >
            <header>
              <h2>
                {count > 0
                  ? t`${plural(count, { one: 'One change needs you', other: '# changes need you' })}`
                  : t`Drafts`}
              </h2>
              <DismissForm onDismiss={close}>
                <IconButton
                  icon="close"
                  label={t`Close`}
                  data-control="tray"
                  autoFocus={isAskedFor}
                />
              </DismissForm>
            </header>
            <p>{t`These stay here until you decide.`}</p>
            <Entries entries={entries.slice(0, MOST_SHOWN)} />
            {count > MOST_SHOWN && (
              <p>{t`The next ${{ count: count - MOST_SHOWN }} follow as you settle these.`}</p>
            )}
          </section>
        </>
      ) : (
        count > 0 && (
          <p className={styles.pill} role="alert" data-screen-only>
            <button
              data-control="tray"
              onClick={() => dispatch(trayToggled(true))}
            >{t`${count} to look at`}</button>
          </p>
        )
      )}
    </>
  );
}

/** The ways on need the parser. If that cannot be fetched, the tray must still be able to say so. */
function Entries({ entries }: Parameters<typeof LazyEntries>[0]): ReactNode {
  useIsLoaded(LazyEntries);
  if (LazyEntries.isLoaded()) return <LazyEntries entries={entries} />;
  return entries.map((entry) => (
    <Entry key={entry[0].id} entry={entry}>
      <KeptTexts entry={entry} />
    </Entry>
  ));
}

/** The warning goes away by itself, once the device or the server has the changes. */
function StorageWarning(): ReactNode {
  const { t } = useLingui();
  const isAtRisk = useAppSelector(
    (state) =>
      (state.storage.isFailing &&
        state.connection.trouble !== null &&
        selectOnlyInMemory(state) > 0) ||
      state.storage.isFull,
  );
  return (
    isAtRisk && (
      <div className={styles.warning} role="alert">
        <strong>{t`Keep this tab open`}</strong>
        <p>
          {t`This browser could not store your latest changes. They are lost if the tab closes before they are sent.`}
        </p>
      </div>
    )
  );
}
