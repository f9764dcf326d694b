import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { sectionsOf } from '../../domain/projects';
import type { Project, Section } from '../../domain/rows';
import { Menu, MenuButton } from '../../ui/Menu';
import { CommandForm } from '../forms/CommandForm';
import { NameForm } from '../forms/NameForm';

export function SectionMenu({
  project,
  section: { sid, name },
}: {
  project: Project;
  section: Section;
}): ReactNode {
  const { t } = useLingui();
  const args = { pid: project.pid, sid };
  const sids = sectionsOf(project).map((section) => section.sid);
  const index = sids.indexOf(sid);
  const before = (offset: number) => JSON.stringify({ before: sids[index + offset] });
  return (
    <Menu label={t`Actions for ${name}`}>
      <CommandForm command="section/move" args={args}>
        <MenuButton icon="arrowUp" name="_args" value={before(-1)} disabled={index === 0}>
          {t`Move earlier`}
        </MenuButton>
        <MenuButton
          icon="arrowDown"
          name="_args"
          value={before(2)}
          disabled={index === sids.length - 1}
        >
          {t`Move later`}
        </MenuButton>
        <MenuButton icon="trash" name="_command" value="section/delete" hint={t`Keeps its tasks`}>
          {t`Delete section`}
        </MenuButton>
      </CommandForm>
      <NameForm
        command="section/rename"
        args={args}
        drafts={`section:${sid}`}
        label={t`Name`}
        action={t`Rename`}
        saved={name}
      />
    </Menu>
  );
}
