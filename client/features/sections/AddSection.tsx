import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { QuietButton } from '../../ui/Button';
import { Popover } from '../../ui/Popover';
import { NameForm } from '../forms/NameForm';
import { useCanEdit } from '../forms/useCanEdit';
import styles from './AddSection.module.css';

export function AddSection({ pid }: { pid: string }): ReactNode {
  const { t } = useLingui();
  if (!useCanEdit(pid)) return null;
  return (
    <div className={styles.add}>
      <Popover
        data-align="start"
        opener={(props) => (
          <QuietButton icon="plus" {...props}>
            {t`Add section`}
          </QuietButton>
        )}
      >
        <NameForm
          command="section/create"
          args={{ pid }}
          drafts={`section:${pid}:new`}
          label={t`New section`}
          action={t`Add`}
          autoFocus
        />
      </Popover>
    </div>
  );
}
