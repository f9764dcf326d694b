import type { ReactNode } from 'react';
import type { HistoryEntry } from '../../domain/history/entries';
import { describeEntry } from '../../domain/history/wording';
import { taskPath } from '../../domain/paths';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar, selectProjects } from '../../store/selectors';
import { Link } from '../../ui/Link';
import { Ago } from './Ago';

export function Sentence({
  entry,
  namesTask,
}: {
  entry: HistoryEntry;
  namesTask: boolean;
}): ReactNode {
  const calendar = useAppSelector(selectCalendar);
  const projects = useAppSelector(selectProjects);
  const actorName = entry.actor === calendar.uid ? 'You' : entry.actorName;
  const text = describeEntry({ ...entry, actorName }, { calendar, projects, namesTask });
  return (
    <p>
      {namesTask && entry.tid ? <Link href={taskPath(entry.pid, entry.tid)}>{text}</Link> : text}
      {' · '}
      <Ago at={entry.at} />
    </p>
  );
}
