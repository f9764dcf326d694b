import type { Task } from '../../domain/rows';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar, selectProfile, selectProjectsWithInbox } from '../../store/selectors';
import type { FieldContext } from './field';

export function useFieldContext(values: Partial<Task>): FieldContext {
  const profile = useAppSelector(selectProfile);
  const projects = useAppSelector(selectProjectsWithInbox);
  return {
    values,
    project: projects.find(({ pid }) => pid === values.pid),
    calendar: useAppSelector(selectCalendar),
    profile,
    now: useAppSelector((state) => state.session.now),
  };
}
