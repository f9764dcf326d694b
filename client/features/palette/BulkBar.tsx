import type { ReactNode } from 'react';
import { shallowEqual } from 'react-redux';
import { formatCount } from '../../domain/values/text';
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
  const dispatch = useAppDispatch();
  const tids = useAppSelector(
    (state) => state.selection.filter((tid) => selectCanEditTask(state, tid)),
    shallowEqual,
  );
  if (tids.length === 0) return null;

  return (
    <section className={styles.bulk} aria-label="Selection" data-selection-bar>
      <span aria-live="polite">{`${formatCount(tids.length)} selected`}</span>
      <IconButton icon="check" label="Complete" onClick={() => dispatch(toggleCompleted(tids))} />
      {listFieldsIn('bar').map(({ name, icon, bar }) => (
        <IconButton
          key={name}
          icon={icon}
          label={bar.text}
          onClick={({ currentTarget }) =>
            dispatch(overlayOpened({ kind: name, tids, at: anchorOf(currentTarget) }))
          }
        />
      ))}
      <IconButton icon="trash" label="Delete" onClick={() => dispatch(deleteTasks(tids))} />
      <IconButton
        icon="close"
        label="Clear selection"
        onClick={() => dispatch(selectionCleared())}
      />
    </section>
  );
}
