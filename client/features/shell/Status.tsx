import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { wordRefusal } from '../../domain/messages/wordRefusal';
import { trayToggled } from '../../store/changes/tray';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { selectHasWaitingDraft } from '../../store/screen/drafts';
import { selectLanguage } from '../../store/selectors';
import { DISK_FULL, SIGNED_OUT } from '../../store/session/connection';
import { selectOnlyInMemory } from '../../store/session/deviceStorage';
import styles from './Status.module.css';

/**
 * Says "Saved" only when the server has every change and no draft is left, and "waiting" only when
 * the device has the rest.
 */
export function Status(): ReactNode {
  const { t } = useLingui();
  const dispatch = useAppDispatch();
  const hasDraft = useAppSelector(selectHasWaitingDraft);
  const waiting = useAppSelector((state) => state.outbox.length);
  const language = useAppSelector(selectLanguage);
  const trouble = useAppSelector((state) => state.connection.trouble);
  const onlyInMemory = useAppSelector(selectOnlyInMemory);
  const isFailing = useAppSelector((state) => state.storage.isFailing);

  let text = waiting > 0 ? t`Saving` : hasDraft ? t`A draft waits` : t`Saved`;
  if (trouble) {
    const cause =
      { [DISK_FULL]: t`Disk full`, [SIGNED_OUT]: t`Signed out` }[trouble.status] ?? t`Offline`;
    if (onlyInMemory === 0) text = waiting > 0 ? t`${cause} · ${waiting} waiting` : cause;
    else text = isFailing ? t`${cause} · ${onlyInMemory} not stored` : t`${cause} · storing`;
  }
  return (
    <p
      role="status"
      className={styles.status}
      title={trouble ? wordRefusal(trouble, language) : undefined}
      data-trouble={trouble ? '' : undefined}
    >
      {hasDraft ? <button onClick={() => dispatch(trayToggled(true))}>{text}</button> : text}
    </p>
  );
}
