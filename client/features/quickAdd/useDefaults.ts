import { useMemo } from 'react';
import { isDay } from '../../domain/dates/days';
import { filterParser } from '../../domain/filter/parser';
import type { Defaults } from '../../domain/quickAdd/newTask';
import { useAppSelector } from '../../store/hooks';
import { selectFilterContext, selectInboxId, selectStoredProjects } from '../../store/selectors';
import { useAddress } from '../views/useAddress';

/**
 * A task added on a filtered page gets what the filter asks for, so that it shows there. Without
 * `pid` it goes to the project that the filter names, or else to the Inbox. A page that is about
 * days gives its own, which holds unless the filter asks for another.
 */
export function useDefaults(pid?: string, pageDay?: string): Defaults {
  const { filter, label, parent, priority, assignee, due = '' } = useAddress().options;
  const context = useAppSelector(selectFilterContext);
  const inbox = useAppSelector(selectInboxId);
  const projects = useAppSelector((state) => filter && selectStoredProjects(state));
  const day = isDay(due)
    ? due
    : due === 'today'
      ? context.today
      : (pageDay ?? (due === 'week' ? context.today : undefined));
  const implied = useMemo(
    () =>
      filter && projects && filterParser.isLoaded()
        ? filterParser.get().impliedBy(filter, context, projects, pid, day)
        : { due: day },
    [filter, context, projects, pid, day],
  );
  return {
    pid: pid ?? inbox,
    ...implied,
    parent,
    priority: priority ?? implied.priority,
    assignee: assignee ? context.uid : implied.assignee,
    labels: label ? [label, ...(implied.labels ?? [])] : implied.labels,
  };
}
