import type { SyntheticEvent } from 'react';

export function submitOnChange({ currentTarget }: SyntheticEvent<HTMLFormElement>): void {
  currentTarget.requestSubmit();
}
