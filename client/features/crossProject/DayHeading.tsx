import type { ReactNode } from 'react';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar, selectInboxId } from '../../store/selectors';
import { AddHereLink } from '../quickAdd/AddHereLink';
import { AddTask } from '../quickAdd/AddTask';
import { defaultsFor } from '../quickAdd/defaults';
import { GroupHeading } from '../tasks/GroupHeading';
import { useAddress } from '../views/useAddress';

interface Props {
  day: string;
  name: string;
  count: number | undefined;
}

export function DayHeading({ day, name, count }: Props): ReactNode {
  const { options } = useAddress();
  const defaults = defaultsFor(
    useAppSelector(selectInboxId),
    options,
    useAppSelector(selectCalendar),
  );
  const label = `Add to ${name}`;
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
