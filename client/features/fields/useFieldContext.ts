import { withInbox } from '../../domain/projects';
import type { Task } from '../../domain/rows';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar, selectProfile, selectProjects } from '../../store/selectors';
import type { FieldContext } from './field';

export function useFieldContext(values: Partial<Task>): FieldContext {
  const profile = useAppSelector(selectProfile);
  const projects = withInbox(useAppSelector(selectProjects), profile);
  return {
    values,
    project: projects.find(({ pid }) => pid === values.pid),
    calendar: useAppSelector(selectCalendar),
    profile,
    now: useAppSelector((state) => state.session.now),
  };
}
