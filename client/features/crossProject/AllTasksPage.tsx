import type { ReactNode } from 'react';
import { ALL_TASKS_PATH, labelPath } from '../../domain/paths';
import { colorOfLabel } from '../../domain/people/profile';
import { isEditable, labelScope, labelsIn, spelledAsAmong } from '../../domain/projects';
import { COLORS } from '../../domain/rows';
import { quote } from '../../domain/values/text';
import { useAppSelector } from '../../store/hooks';
import { draftKey } from '../../store/screen/drafts';
import { selectLabels, selectProfile, selectProjects } from '../../store/selectors';
import { Button, ButtonWithoutScript } from '../../ui/Button';
import { FieldRow, Fields } from '../../ui/Fields';
import { Menu, MenuButton } from '../../ui/Menu';
import { Swatches } from '../../ui/Swatches';
import { CommandForm } from '../forms/CommandForm';
import { NameForm } from '../forms/NameForm';
import { submitOnChange } from '../forms/submitOnChange';
import { useSavedFilter } from '../views/useSavedFilter';
import { CrossProjectPage } from './CrossProjectPage';

/** This page also shows a label's tasks, and saved filters. */
export function AllTasksPage(): ReactNode {
  const { address, saved } = useSavedFilter();
  const { label } = address.options;
  const held = useAppSelector(selectProjects);
  // A store that lacks some projects cannot tell which of them a change to the label should reach.
  const isPartial = useAppSelector(({ replica }) => replica.isPartial);
  const told = useAppSelector(({ history }) => history.labelScope);
  const exists = label !== undefined && labelsIn(held.filter(isEditable)).includes(label);
  const scope = exists && (isPartial ? told?.name === label && told.pids : labelScope(held, label));
  return (
    <CrossProjectPage
      kind="tasks"
      heading={saved?.name ?? label ?? (address.options.assignee ? 'Assigned to me' : 'All tasks')}
      actions={label && scope && <LabelMenu key={label} name={label} projects={scope} />}
      empty="There are no tasks. Type the first one and press Enter."
    />
  );
}

function LabelMenu({ name, projects }: { name: string; projects: string[] }): ReactNode {
  const color = useAppSelector((state) => colorOfLabel(selectProfile(state), name));
  const labels = useAppSelector(selectLabels).filter((each) => each !== name);
  const typed = useAppSelector((state) => state.drafts[draftKey(`label:${name}`, 'to')]?.value);
  const other = spelledAsAmong(labels, typed?.trim() ?? name);
  return (
    <Menu label="Label actions">
      <CommandForm command="label/delete" args={{ name, projects }} next={ALL_TASKS_PATH}>
        <MenuButton icon="trash" hint="Keeps its tasks">
          Delete label
        </MenuButton>
      </CommandForm>
      <CommandForm
        command="label/color"
        args={{ name }}
        onChange={submitOnChange}
        data-keeps-popover
      >
        <Fields>
          <FieldRow>
            <Swatches name="color" colors={COLORS} chosen={color ?? 'grey'} />
            <ButtonWithoutScript>Set colour</ButtonWithoutScript>
          </FieldRow>
        </Fields>
      </CommandForm>
      <NameForm
        command="label/rename"
        args={{ name, projects }}
        drafts={`label:${name}`}
        field="to"
        label="Name"
        action="Rename"
        saved={name}
        next={labels.includes(other) ? labelPath(other) : `${ALL_TASKS_PATH}?label=:to`}
      >
        {labels.includes(other) && (
          <Button
            name="_args"
            value={JSON.stringify({ merge: true })}
          >{`Merge into ${quote(other)}`}</Button>
        )}
      </NameForm>
    </Menu>
  );
}
