import { plural } from '@lingui/core/macro';
import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { shallowEqual } from 'react-redux';
import { deleteTasks, toggleCompleted } from '../../store/changes/taskActions';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { overlayOpened } from '../../store/screen/overlay';
import { selectionCleared } from '../../store/screen/selection';
import { selectCanEditTask } from '../../store/selectors';
import { IconButton } from '../../ui/IconButton';
import { anchorOf } from '../../ui/picker/anchor';
import { listFieldsIn } from '../fields/fields';
import styles from './Palette.module.css';

export function BulkBar(): ReactNode {
  const { t } = useLingui();
  const dispatch = useAppDispatch();
  const tids = useAppSelector(
    (state) => state.selection.filter((tid) => selectCanEditTask(state, tid)),
    shallowEqual,
  );
  const count = tids.length;
  if (count === 0) return null;

  return (
    <section className={styles.bulk} aria-label={t`Selection`} data-selection-bar>
      <span aria-live="polite">{t`${plural(count, { other: '# selected' })}`}</span>
      <IconButton
        icon="check"
        label={t({ message: 'Complete', context: 'verb' })}
        onClick={() => dispatch(toggleCompleted(tids))}
      />
      {listFieldsIn('bar').map(({ name, icon, bar }) => (
        <IconButton
          key={name}
          icon={icon}
          label={t(bar.text)}
          onClick={({ currentTarget }) =>
            dispatch(overlayOpened({ kind: name, tids, at: anchorOf(currentTarget) }))
          }
        />
      ))}
      <IconButton icon="trash" label={t`Delete`} onClick={() => dispatch(deleteTasks(tids))} />
      <IconButton
        icon="close"
        label={t`Clear selection`}
        onClick={() => dispatch(selectionCleared())}
      />
    </section>
  );
}
