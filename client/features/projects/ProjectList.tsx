import { msg } from '@lingui/core/macro';
import { useLingui } from '@lingui/react/macro';
import { useMemo, type ReactNode } from 'react';
import { shallowEqual } from 'react-redux';
import { PAGE_ROWS } from '../../domain/lists/lists';
import type { Message } from '../../domain/messages/i18n';
import { sectionsOf } from '../../domain/projects';
import type { Project, Section } from '../../domain/rows';
import { useAppSelector } from '../../store/hooks';
import { selectFilterContext, selectProfile } from '../../store/selectors';
import { useIsHydrated } from '../navigation/useIsHydrated';
import { AddTask } from '../quickAdd/AddTask';
import { useDefaults } from '../quickAdd/useDefaults';
import { AddSection } from '../sections/AddSection';
import { SectionHeading } from '../sections/SectionHeading';
import type { Grouping } from '../tasks/listItems';
import { TaskList } from '../tasks/TaskList';
import { useIsPrinting } from '../tasks/useIsPrinting';
import { hrefOf, isFiltered, type Options } from '../views/address';
import { useAddress } from '../views/useAddress';
import { listWindow } from '../views/windows';

export function ProjectList({ project }: { project: Project }): ReactNode {
  const { t } = useLingui();
  const address = useAddress();
  const { options } = address;
  const calendar = useAppSelector(selectFilterContext);
  const defaults = useDefaults(project.pid);
  const isHydrated = useIsHydrated();
  const window = listWindow(project.pid, options, calendar);
  const { pid, pending, done } = project;
  const isWholeProject = window.isOutline === true;
  // The grouping depends on the sections and not the project, whose counts change at each tick.
  const { sections } = project;
  const isPrinting = useIsPrinting();
  const folded = useAppSelector(
    (state) =>
      selectProfile(state).foldedSections.filter((sid) => sid !== options.add && !isPrinting),
    shallowEqual,
  );
  const grouping = useMemo(
    () => bySection(pid, sections, isWholeProject ? folded : null),
    [pid, sections, isWholeProject, folded],
  );

  // The new task must come into view: it is not completed, and a plain page may end before it.
  let next = options.show === 'completed' ? hrefOf(address, { show: undefined }) : undefined;
  const isLong = pending + (options.show === 'all' ? done : 0) >= PAGE_ROWS;
  if (isLong && !isHydrated) next = hrefOf(address, {}, ':tid');

  return (
    <>
      <AddTask defaults={defaults} autoFocus={pending + done === 0} next={next} />
      <TaskList window={window} grouping={grouping} empty={t(emptyText(project, options))} />
      {isWholeProject && <AddSection pid={pid} />}
    </>
  );
}

/** `folded` is null under a filter, which shows all of its matches and no empty section. */
function bySection(pid: string, all: Section[], folded: string[] | null): Grouping {
  const sections = sectionsOf({ sections: all });
  const indexOf = (sid: string) => sections.findIndex((section) => section.sid === sid);
  return {
    keyOf: ({ section }) => section ?? '',
    orderOf: (sid) => String(indexOf(sid) + 1).padStart(4, '0'),
    isFolded: (sid) => folded?.includes(sid) === true,
    standing: folded ? sections.map(({ sid }) => sid) : [],
    dropOn: (sid) => ({ pid, section: sid || null, keepsParent: true }),
    heading(sid, tasks, isWhole) {
      const section = sections[indexOf(sid)];
      return (
        section && (
          <SectionHeading
            pid={pid}
            section={section}
            isFolded={folded?.includes(sid)}
            count={isWhole ? tasks.length : undefined}
          />
        )
      );
    },
  };
}

function emptyText({ done, role }: Project, options: Options): Message {
  if (isFiltered(options)) return msg`No task matches. Remove a filter to see more.`;
  if (role === 'viewer')
    return msg`There are no such tasks. Ask an editor of the project to add some.`;
  if (options.show === 'completed')
    return msg`Nothing is completed yet. Tick a task, and it will appear here.`;
  return done > 0
    ? msg`All done. Add a task when there is more to do.`
    : msg`No tasks yet. Write the first one into “Add task”.`;
}
