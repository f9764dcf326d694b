import { msg } from '@lingui/core/macro';
import { formatLongDate, type Calendar } from '../../domain/dates/wording';
import { groupKeyOf, valueOfGroup, type GroupBy } from '../../domain/lists/groups';
import { word } from '../../domain/messages/i18n';
import { PRIORITIES, type Project } from '../../domain/rows';
import { PRIORITY_NAMES } from '../../domain/tasks/priorityNames';
import type { Drop } from '../drag/dropZones';
import { GroupHeading } from './GroupHeading';
import type { Grouping } from './listItems';

/** All days before today are one group, which sorts first. */
const EARLIER = '';

/** Divides a list as its user chose. Dropping a task on a group gives it that group's value. */
export function groupingBy(by: GroupBy, projects: Project[], calendar: Calendar): Grouping {
  const { today, zone, language } = calendar;
  const byPid = new Map(projects.map((project) => [project.pid, project]));

  function faceOf(key: string): { name: string; drop?: Drop } {
    const value = valueOfGroup(key);
    switch (by) {
      case 'date':
        if (key === EARLIER) return { name: word(language, msg`Before today`) };
        if (!value) return { name: word(language, msg`No date`) };
        return {
          name: value === today ? word(language, msg`Today`) : formatLongDate(value, calendar),
          drop: { day: value },
        };
      case 'priority': {
        const priority = PRIORITIES.find((each) => each === value) ?? null;
        const name = word(language, priority ? PRIORITY_NAMES[priority] : msg`No priority`);
        return { name, drop: { set: { priority } } };
      }
      case 'project': {
        const pid = value ?? '';
        return { name: byPid.get(pid)?.name ?? '', drop: { pid, keepsParent: true } };
      }
      case 'assignee': {
        const member = projects.flatMap(({ members }) => members).find(({ uid }) => uid === value);
        return {
          name: member?.name ?? word(language, msg`Nobody`),
          drop: { set: { assignee: value } },
        };
      }
    }
  }

  return {
    keyOf(task) {
      const project = byPid.get(task.pid);
      const key = project ? groupKeyOf(by, task, project, zone) : '';
      return by === 'date' && (valueOfGroup(key) ?? today) < today ? EARLIER : key;
    },
    orderOf: (key) => key,
    standing: [],
    dropOn: (key) => faceOf(key).drop,
    heading: (key, tasks, isWhole) => (
      <GroupHeading name={faceOf(key).name} count={isWhole ? tasks.length : undefined} />
    ),
  };
}
