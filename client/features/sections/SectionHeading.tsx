import type { ReactNode } from 'react';
import { isEditable } from '../../domain/projects';
import type { Section } from '../../domain/rows';
import { useAppSelector } from '../../store/hooks';
import { selectProject } from '../../store/selectors';
import { IconLink } from '../../ui/IconButton';
import { AddTask } from '../quickAdd/AddTask';
import { GroupHeading } from '../tasks/GroupHeading';
import { hrefOf } from '../views/address';
import { useAddress } from '../views/useAddress';
import { SectionMenu } from './SectionMenu';

interface Props {
  pid: string;
  section: Section;
  count: number | undefined;
}

export function SectionHeading({ pid, section, count }: Props): ReactNode {
  const project = useAppSelector((state) => selectProject(state, pid));
  const address = useAddress();
  const { sid, name } = section;
  const isAdding = address.options.add === sid;
  if (!project || !isEditable(project)) return <GroupHeading name={name} count={count} />;
  return (
    <>
      <GroupHeading name={name} count={count}>
        <IconLink
          icon={isAdding ? 'close' : 'plus'}
          label={isAdding ? 'Stop adding' : `Add to ${name}`}
          href={hrefOf(address, { add: isAdding ? undefined : sid })}
          data-in-place="replace"
        />
        <SectionMenu project={project} section={section} />
      </GroupHeading>
      {isAdding && (
        <AddTask
          defaults={{ pid, section: sid }}
          label={`Add to ${name}`}
          look="inline"
          autoFocus
        />
      )}
    </>
  );
}
