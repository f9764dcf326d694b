import { useEffect, useRef } from 'react';
import { shallowEqual } from 'react-redux';

/** Unlike an effect, it does not run at first, when a loader has just done the same work. */
export function useOnChange(values: unknown[], react: () => void): void {
  const previous = useRef(values);
  useEffect(() => {
    if (!shallowEqual(previous.current, values)) react();
    previous.current = values;
  });
}
