import type { ReactNode } from 'react';
import { Button } from './Button';
import { FieldRow, Fields } from './Fields';
import type { IconName } from './Icon';
import { IconButton } from './IconButton';
import { Popover } from './Popover';

interface Props {
  opener: string;
  /** The icon is shown in place of the opener's text. */
  icon?: IconName;
  question: string;
  action: string;
}

/** Submits its form, but asks first. It is for what cannot be undone. */
export function Confirm({ opener, icon, question, action }: Props): ReactNode {
  return (
    <Popover
      opener={(props) =>
        icon ? (
          <IconButton icon={icon} label={opener} {...props} />
        ) : (
          <Button {...props}>{opener}</Button>
        )
      }
    >
      <Fields>
        <FieldRow>{question}</FieldRow>
        <FieldRow>
          <Button primary>{action}</Button>
        </FieldRow>
      </Fields>
    </Popover>
  );
}
