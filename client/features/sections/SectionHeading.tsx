import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { isEditable } from '../../domain/projects';
import type { Section } from '../../domain/rows';
import { useAppSelector } from '../../store/hooks';
import { selectProject } from '../../store/selectors';
import { withIcon } from '../../ui/Icon';
import { draggableSection } from '../drag/dropZones';
import { CommandForm } from '../forms/CommandForm';
import { AddHereLink } from '../quickAdd/AddHereLink';
import { AddTask } from '../quickAdd/AddTask';
import { useDefaults } from '../quickAdd/useDefaults';
import { GroupHeading } from '../tasks/GroupHeading';
import { useAddress } from '../views/useAddress';
import styles from './SectionHeading.module.css';
import { SectionMenu } from './SectionMenu';

interface Props {
  pid: string;
  section: Section;
  count: number | undefined;
  /** This is undefined where sections cannot be folded. */
  isFolded: boolean | undefined;
}

export function SectionHeading({ pid, section, count, isFolded }: Props): ReactNode {
  const { t } = useLingui();
  const project = useAppSelector((state) => selectProject(state, pid));
  const { sid, name } = section;
  const isAdding = useAddress().options.add === sid;
  const fold = isFolded !== undefined && (
    <CommandForm
      className={styles.fold}
      data-screen-only
      command="view/foldSection"
      args={{ sid, isFolded: !isFolded }}
    >
      <button
        className={withIcon(isFolded ? 'chevronRight' : 'chevronDown')}
        aria-label={t`Tasks of ${name}`}
        aria-expanded={!isFolded}
      />
    </CommandForm>
  );
  if (!project || !isEditable(project))
    return <GroupHeading name={name} count={count} lead={fold} />;
  return (
    <>
      <GroupHeading name={name} count={count} lead={fold} {...draggableSection(project, sid)}>
        <AddHereLink group={sid} label={t`Add to ${name}`} />
        <SectionMenu project={project} section={section} />
      </GroupHeading>
      {isAdding && <AddToSection pid={pid} section={section} />}
    </>
  );
}

function AddToSection({ pid, section }: Pick<Props, 'pid' | 'section'>): ReactNode {
  const { t } = useLingui();
  const defaults = { ...useDefaults(pid), section: section.sid };
  return (
    <AddTask
      defaults={defaults}
      label={t`Add to ${{ name: section.name }}`}
      look="inline"
      autoFocus
    />
  );
}
