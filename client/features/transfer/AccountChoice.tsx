import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { ButtonWithoutScript } from '../../ui/Button';
import { submitOnChange } from '../forms/submitOnChange';
import styles from './Transfer.module.css';

/** Like every option, the choice is in the address, from which the loader makes the preview anew. */
export function AccountChoice({ options }: { options: Record<string, string> }): ReactNode {
  const { t } = useLingui();
  const { account, ...others } = options;
  return (
    <form className={styles.account} data-in-place="replace" onChange={submitOnChange}>
      {Object.entries(others).map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value} />
      ))}
      <label>
        <input type="checkbox" name="account" value="true" defaultChecked={account === 'true'} />
        {t`Also restore my Inbox, folders, saved filters, label colours and views`}
      </label>
      <p>{t`What you have here stays. Undoing the import takes back only the new projects.`}</p>
      <ButtonWithoutScript>{t`Apply this choice`}</ButtonWithoutScript>
    </form>
  );
}
