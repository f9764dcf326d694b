import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { ALL_TASKS_PATH, labelPath } from '../../domain/paths';
import { colorOfLabel } from '../../domain/people/profile';
import { isEditable, labelScope, labelsIn, spelledAsAmong } from '../../domain/projects';
import { shorten } from '../../domain/values/text';
import { useAppSelector } from '../../store/hooks';
import { draftKey } from '../../store/screen/drafts';
import { selectLabels, selectProfile, selectProjects } from '../../store/selectors';
import { Button, ButtonWithoutScript } from '../../ui/Button';
import { FieldRow, Fields } from '../../ui/Fields';
import { Menu, MenuButton } from '../../ui/Menu';
import { CommandForm } from '../forms/CommandForm';
import { NameForm } from '../forms/NameForm';
import { submitOnChange } from '../forms/submitOnChange';
import { Swatches } from '../forms/Swatches';
import { useSavedFilter } from '../views/useSavedFilter';
import { CrossProjectPage } from './CrossProjectPage';

/** This page also shows a label's tasks, and saved filters. */
export function AllTasksPage(): ReactNode {
  const { t } = useLingui();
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
      heading={
        saved?.name ?? label ?? (address.options.assignee ? t`Assigned to me` : t`All tasks`)
      }
      actions={label && scope && <LabelMenu key={label} name={label} projects={scope} />}
      empty={t`There are no tasks. Type the first one and press Enter.`}
    />
  );
}

function LabelMenu({ name, projects }: { name: string; projects: string[] }): ReactNode {
  const { t } = useLingui();
  const color = useAppSelector((state) => colorOfLabel(selectProfile(state), name));
  const labels = useAppSelector(selectLabels).filter((each) => each !== name);
  const typed = useAppSelector((state) => state.drafts[draftKey(`label:${name}`, 'to')]?.value);
  const other = spelledAsAmong(labels, typed?.trim() ?? name);
  return (
    <Menu label={t`Label actions`}>
      <CommandForm command="label/delete" args={{ name, projects }} next={ALL_TASKS_PATH}>
        <MenuButton icon="trash" hint={t`Keeps its tasks`}>
          {t`Delete label`}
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
            <Swatches chosen={color ?? 'grey'} />
            <ButtonWithoutScript>{t`Set colour`}</ButtonWithoutScript>
          </FieldRow>
        </Fields>
      </CommandForm>
      <NameForm
        command="label/rename"
        args={{ name, projects }}
        drafts={`label:${name}`}
        field="to"
        label={t`Name`}
        action={t`Rename`}
        saved={name}
        next={labels.includes(other) ? labelPath(other) : `${ALL_TASKS_PATH}?label=:to`}
      >
        {labels.includes(other) && (
          <Button
            name="_args"
            value={JSON.stringify({ merge: true })}
          >{t`Merge into “${{ name: shorten(other) }}”`}</Button>
        )}
      </NameForm>
    </Menu>
  );
}
