import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { projectPath } from '../../domain/paths';
import { destinationsIn, sectionsOf } from '../../domain/projects';
import type { Task } from '../../domain/rows';
import { useAppSelector } from '../../store/hooks';
import { selectCopy, selectProfile, selectProjectsWithInbox } from '../../store/selectors';
import { Button } from '../../ui/Button';
import { FieldRow, Fields, SelectField } from '../../ui/Fields';
import { IconButton } from '../../ui/IconButton';
import { Popover } from '../../ui/Popover';
import { PLACE } from '../fields/fields';
import { CommandForm } from '../forms/CommandForm';
import { nearbyPlaces, type NamedPlace } from '../pickers/nearbyPlaces';
import { useIsHydrated } from '../navigation/useIsHydrated';
import { hrefOf } from '../views/address';
import { useAddress } from '../views/useAddress';

export function MoveTo({ task }: { task: Task }): ReactNode {
  const { t } = useLingui();
  if (!useIsHydrated()) return <MoveForm task={task} />;
  return (
    <IconButton
      icon={PLACE.icon}
      label={t(PLACE.words.open)}
      aria-haspopup="dialog"
      data-picks="pid"
    />
  );
}

/** Offers every move that dragging can make, without JavaScript. */
function MoveForm({ task }: { task: Task }): ReactNode {
  const { t } = useLingui();
  const { tid, pid, parent, section } = task;
  const place = { pid, section, parent };
  const projects = destinationsIn(
    useAppSelector(selectProjectsWithInbox),
    useAppSelector(selectProfile),
  );
  const tasks = useAppSelector((state) => selectCopy(state, pid)?.tasks);
  const { order, nesting } = nearbyPlaces(tasks ?? [], task, t);

  const groups: Record<string, NamedPlace[]> = {
    [t(PLACE.words.projects)]: projects.flatMap((project): NamedPlace[] => [
      [project.name, { pid: project.pid, section: null, parent: null }],
      ...sectionsOf(project).map(({ sid, name }): NamedPlace => [
        `${project.name} / ${name}`,
        { pid: project.pid, section: sid, parent: null },
      ]),
    ]),
    [t({ message: 'Order', context: 'place among tasks' })]: order,
    [t`Nesting`]: nesting,
  };
  const address = useAddress();
  const next =
    address.base === projectPath(pid)
      ? hrefOf({ ...address, base: projectPath(':pid') }, { after: undefined }, tid)
      : undefined;

  return (
    <Popover
      opener={(props) => <IconButton icon={PLACE.icon} label={t(PLACE.words.open)} {...props} />}
    >
      <CommandForm
        command={PLACE.command}
        args={{ tid, was: place }}
        reaches={projects.map((project) => project.pid)}
        next={next}
        data-in-place="replace"
      >
        <Fields>
          <SelectField
            label={t(PLACE.words.destination)}
            name="_args"
            defaultValue={JSON.stringify({ pid, section, parent: null })}
          >
            {Object.entries(groups).map(([label, choices]) => (
              <optgroup key={label} label={label}>
                {choices.map(([text, destination], index) => (
                  <option key={index} value={JSON.stringify(destination)}>
                    {text}
                  </option>
                ))}
              </optgroup>
            ))}
          </SelectField>
          <FieldRow>
            <Button primary>{t(PLACE.words.action)}</Button>
          </FieldRow>
        </Fields>
      </CommandForm>
    </Popover>
  );
}
