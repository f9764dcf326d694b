import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import type { Task } from '../../domain/rows';
import { IconButton, IconLink } from '../../ui/IconButton';
import { CommandForm } from '../forms/CommandForm';
import { FieldError } from '../forms/FieldError';
import { onLeaving } from '../forms/onLeaving';
import styles from './TaskRow.module.css';
import { useRenaming } from './useRenaming';

/** Enter or a click elsewhere saves. Escape closes and keeps the draft; Cancel drops it. */
export function RenameInRow({ task, returnPath }: { task: Task; returnPath: string }): ReactNode {
  const { t } = useLingui();
  const navigate = useNavigate();
  const { field, form, extras } = useRenaming(task);
  const close = () => void navigate(returnPath, { replace: true, preventScrollReset: true });

  return (
    <CommandForm
      className={styles.rename}
      {...form}
      data-saves-itself={field.draft && ''}
      next={returnPath}
      data-in-place="replace"
      onKeyDown={({ key }) => key === 'Escape' && close()}
      onBlur={onLeaving((left) => (field.draft ? left.requestSubmit() : close()))}
    >
      <input {...field.control} type="text" aria-label={t`Title`} autoFocus />
      <IconButton icon="check" label={t`Save`} />
      <IconLink
        icon="close"
        label={t`Cancel`}
        href={returnPath}
        data-in-place="replace"
        tabIndex={0}
        onClick={field.discard}
      />
      {extras}
      <FieldError field={field} subject={t`The title`} />
    </CommandForm>
  );
}
