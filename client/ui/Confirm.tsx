import type { ReactNode } from 'react';
import { Button } from './Button';
import { FieldRow, Fields } from './Fields';
import { Popover } from './Popover';

/** Submits its form, but asks first. It is for what cannot be undone. */
export function Confirm({
  opener,
  question,
  action,
}: {
  opener: string;
  question: string;
  action: string;
}): ReactNode {
  return (
    <Popover opener={(props) => <Button {...props}>{opener}</Button>}>
      <Fields>
        <FieldRow>{question}</FieldRow>
        <FieldRow>
          <Button primary>{action}</Button>
        </FieldRow>
      </Fields>
    </Popover>
  );
}
