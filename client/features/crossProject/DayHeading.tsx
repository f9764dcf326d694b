import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { AddHereLink } from '../quickAdd/AddHereLink';
import { AddTask } from '../quickAdd/AddTask';
import { useDefaults } from '../quickAdd/useDefaults';
import { GroupHeading } from '../tasks/GroupHeading';
import { useAddress } from '../views/useAddress';

interface Props {
  day: string;
  name: string;
  count: number | undefined;
}

export function DayHeading({ day, name, count }: Props): ReactNode {
  const { t } = useLingui();
  const { options } = useAddress();
  const defaults = useDefaults();
  const label = t`Add to ${{ day: name }}`;
  return (
    <>
      <GroupHeading name={name} count={count}>
        <AddHereLink group={day} label={label} />
      </GroupHeading>
      {options.add === day && (
        <AddTask
          defaults={{ ...defaults, due: day }}
          drafts={`add:${day}`}
          label={label}
          look="inline"
          autoFocus
        />
      )}
    </>
  );
}
