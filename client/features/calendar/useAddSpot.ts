import { useState, type MouseEvent } from 'react';
import { useLocation } from 'react-router';
import { useAddress } from '../views/useAddress';

/**
 * Returns the day or time whose add box is open, and a handler for clicks in the calendar. The box opens
 * ahead of the address, since a key that came before it would be taken for a shortcut.
 */
export function useAddSpot(): [spot: string | undefined, onClick: (event: MouseEvent) => void] {
  const { options } = useAddress();
  // If the box is closed before its address is drawn, the options never change, but this key does.
  const { key } = useLocation();
  const [clicked, setClicked] = useState<{ key: string; spot: string }>();
  const onClick = ({ target, ctrlKey, metaKey, shiftKey }: MouseEvent) => {
    const spot = new URLSearchParams((target as Element).closest('a')?.search).get('add');
    if (spot && !(ctrlKey || metaKey || shiftKey)) setClicked({ key, spot });
  };
  return [clicked?.key === key ? clicked.spot : options.add, onClick];
}
