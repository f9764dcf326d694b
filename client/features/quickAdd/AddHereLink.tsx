import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { IconLink } from '../../ui/IconButton';
import { hrefOf } from '../views/address';
import { useAddress } from '../views/useAddress';

/** Opens or closes the add box of a section or a day, which `group` names. */
export function AddHereLink({ group, label }: { group: string; label: string }): ReactNode {
  const { t } = useLingui();
  const address = useAddress();
  const isAdding = address.options.add === group;
  return (
    <IconLink
      icon={isAdding ? 'close' : 'plus'}
      label={isAdding ? t`Stop adding` : label}
      href={hrefOf(address, { add: isAdding ? undefined : group })}
      data-in-place="replace"
    />
  );
}
