import { useEffect, useRef, useState, type ReactNode } from 'react';
import { InputField } from '../../ui/Fields';

/** The input follows the address, except while the user types, when the address lags behind. */
export function QueryInput({
  label,
  q = '',
  autoFocus,
}: {
  label: string;
  q?: string;
  autoFocus?: boolean;
}): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [first] = useState(q);
  useEffect(() => {
    if (input.current && input.current !== document.activeElement) input.current.value = q;
  }, [q]);
  return (
    <InputField
      ref={input}
      label={label}
      type="search"
      name="q"
      dir="auto"
      autoComplete="off"
      autoFocus={autoFocus}
      defaultValue={first}
    />
  );
}
