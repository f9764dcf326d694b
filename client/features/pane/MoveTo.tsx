import { useMemo, type ReactNode } from 'react';
import { PAGE_ROWS } from '../../domain/lists/lists';
import { byTaskOrder } from '../../domain/lists/order';
import { projectPath } from '../../domain/paths';
import { destinationsIn, sectionsOf } from '../../domain/projects';
import type { Task } from '../../domain/rows';
import { quote } from '../../domain/values/text';
import type { Destination } from '../../store/changes/taskActions';
import { useAppSelector } from '../../store/hooks';
import { selectCopy, selectProfile, selectProjects } from '../../store/selectors';
import { Button } from '../../ui/Button';
import { FieldRow, Fields, SelectField } from '../../ui/Fields';
import { IconButton } from '../../ui/IconButton';
import { Popover } from '../../ui/Popover';
import { CommandForm } from '../forms/CommandForm';
import { hrefOf } from '../views/address';
import { useAddress } from '../views/useAddress';

type Choice = [text: string, Destination];

/** Offers every move that dragging can make, as a form. */
export function MoveTo({ task }: { task: Task }): ReactNode {
  const { tid, pid, parent, section } = task;
  const place = { pid, section, parent };
  const projects = destinationsIn(useAppSelector(selectProjects), useAppSelector(selectProfile));
  const tasks = useAppSelector((state) => selectCopy(state, pid)?.tasks);
  const siblings = useMemo(() => nearestSiblings(tasks ?? [], task), [tasks, task]);

  const groups: Record<string, Choice[]> = {
    'Project or section': projects.flatMap((project): Choice[] => [
      [project.name, { pid: project.pid, section: null, parent: null }],
      ...sectionsOf(project).map(({ sid, name }): Choice => [
        `${project.name} / ${name}`,
        { pid: project.pid, section: sid, parent: null },
      ]),
    ]),
    Order: [
      ...siblings
        .slice(0, 1)
        .map(({ tid, descr }): Choice => [`Before ${quote(descr)}`, { ...place, before: tid }]),
      ...siblings.map(({ tid, descr }): Choice => [
        `After ${quote(descr)}`,
        { ...place, after: tid },
      ]),
    ],
    Nesting: [
      ...(parent ? [['Out of its parent', { pid, after: parent }] satisfies Choice] : []),
      ...siblings.map(({ tid, descr }): Choice => [`Under ${quote(descr)}`, { pid, parent: tid }]),
    ],
  };
  const address = useAddress();
  const next =
    address.base === projectPath(pid)
      ? hrefOf({ ...address, base: projectPath(':pid') }, { after: undefined }, tid)
      : undefined;

  return (
    <Popover opener={(props) => <IconButton icon="move" label="Move task" {...props} />}>
      <CommandForm
        command="task/move"
        args={{ tid, was: place }}
        reaches={projects.map((project) => project.pid)}
        next={next}
        data-in-place="replace"
      >
        <Fields>
          <SelectField
            label="Move to"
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
            <Button primary>Move</Button>
          </FieldRow>
        </Fields>
      </CommandForm>
    </Popover>
  );
}

function nearestSiblings(tasks: readonly Task[], task: Task): Task[] {
  const siblings = tasks
    .filter(({ parent, section }) => parent === task.parent && section === task.section)
    .filter((each) => each === task || !(each.deletedAt ?? each.completedAt))
    .sort(byTaskOrder);
  const start = Math.max(0, siblings.indexOf(task) - PAGE_ROWS / 2);
  return siblings.slice(start, start + PAGE_ROWS).filter((each) => each !== task);
}
