import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { containsAll, matching } from '../../domain/lists/search';
import { destinationsIn, isInbox, sectionsOf } from '../../domain/projects';
import type { Project } from '../../domain/rows';
import type { Destination } from '../../store/changes/taskActions';
import { useAppSelector } from '../../store/hooks';
import { taskIn } from '../../store/replica/taskTable';
import { selectCopy, selectProfile, selectProjectsWithInbox } from '../../store/selectors';
import type { Choice } from '../../ui/picker/Choice';
import { ChoiceList } from '../../ui/picker/ChoiceList';
import { PLACE } from '../fields/fields';
import { usePickerText } from '../forms/usePickerText';
import { nearbyPlaces } from './nearbyPlaces';
import type { PickerProps } from './target';

export function MovePicker({ target, finish }: PickerProps): ReactNode {
  const { t } = useLingui();
  const [text, setText] = usePickerText();
  const typed = text.replace(/^[#/]/, '').trim();
  const { values } = target;
  const projects = destinationsIn(
    useAppSelector(selectProjectsWithInbox),
    useAppSelector(selectProfile),
  );
  const tasks = useAppSelector((state) => selectCopy(state, values.pid ?? '')?.tasks) ?? [];
  const task = taskIn(tasks, values.tid);

  const moveTo = (destination: Destination) => () => finish(() => target.move(destination));
  const placeIn = ({ pid }: Project, section: string | null) => ({
    isCurrent: pid === values.pid && section === (values.section ?? null),
    pick: moveTo({ pid, section, parent: null }),
  });
  const found = matching(
    projects.map((project) => ({ text: project.name, project })),
    typed,
  ).map(({ project }) => project);
  const whole = found.flatMap((project): Choice[] => [
    {
      icon: isInbox(project.pid) ? 'inbox' : 'dot',
      color: project.color,
      text: project.name,
      ...placeIn(project, null),
    },
    ...sectionsOf(project).map(({ sid, name }) => ({ text: name, ...placeIn(project, sid) })),
  ]);
  // The sections of the task's own project come first, since those are most often meant.
  const sections = projects
    .filter((project) => !found.includes(project))
    .sort((a, b) => Number(b.pid === values.pid) - Number(a.pid === values.pid))
    .flatMap((project) =>
      sectionsOf(project)
        .filter(({ name }) => containsAll(`${project.name} ${name}`, typed))
        .map(({ sid, name }): Choice => ({
          icon: 'dot',
          color: project.color,
          text: name,
          hint: project.name,
          ...placeIn(project, sid),
        })),
    );
  const { nesting = [], order = [] } = task && typed ? nearbyPlaces(tasks, task, t) : {};
  const nearby = [...nesting, ...order]
    .filter(([name]) => containsAll(name, typed))
    .map(([name, destination]): Choice => ({
      icon: 'subtasks',
      text: name,
      pick: moveTo(destination),
    }));

  return (
    <ChoiceList
      icon={PLACE.icon}
      prompt={t(task ? PLACE.words.promptForTask : PLACE.picker.prompt)}
      text={text}
      onText={setText}
      choices={[...whole, ...sections, ...nearby]}
    />
  );
}
