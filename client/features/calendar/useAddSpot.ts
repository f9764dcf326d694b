import { useState, type MouseEvent } from 'react';
import type { Options } from '../views/address';
import { useAddress } from '../views/useAddress';

/**
 * Returns the day or time whose add box is open, and a handler for clicks in the calendar. The box opens
 * ahead of the address, since a key that came before it would be taken for a shortcut.
 */
export function useAddSpot(): [spot: string | undefined, onClick: (event: MouseEvent) => void] {
  const { options } = useAddress();
  const [clicked, setClicked] = useState<{ options: Options; spot: string }>();
  const onClick = ({ target, ctrlKey, metaKey, shiftKey }: MouseEvent) => {
    const spot = new URLSearchParams((target as Element).closest('a')?.search).get('add');
    if (spot && !(ctrlKey || metaKey || shiftKey)) setClicked({ options, spot });
  };
  return [clicked?.options === options ? clicked.spot : options.add, onClick];
}
