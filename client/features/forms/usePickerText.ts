import { useEffect, useState } from 'react';
import { useAppSelector } from '../../store/hooks';

/** Holds the text of a picker's box, which starts with the keys that came before the picker did. */
export function usePickerText(): [string, (text: string) => void] {
  const typed = useAppSelector((state) => state.overlay?.typed ?? '');
  const [text, setText] = useState(typed.replace('\n', '').trimStart());
  useEffect(() => {
    if (!typed.endsWith('\n')) return undefined;
    const enter = new KeyboardEvent('keydown', { key: 'Enter', bubbles: true, cancelable: true });
    const timer = setTimeout(() => document.activeElement?.dispatchEvent(enter));
    return () => clearTimeout(timer);
  }, [typed]);
  return [text, setText];
}
