import { useEffect, useRef } from 'react';
import { shallowEqual } from 'react-redux';

/** Unlike an effect, this skips the first render, for which a loader has just done the work. */
export function useOnChange(values: unknown[], react: () => void): void {
  const previous = useRef(values);
  useEffect(() => {
    if (!shallowEqual(previous.current, values)) react();
    previous.current = values;
  });
}
