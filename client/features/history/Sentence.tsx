import type { ReactNode } from 'react';
import type { HistoryEntry } from '../../domain/history/entries';
import { describeEntry } from '../../domain/history/wording';
import { taskPath } from '../../domain/paths';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar, selectProjects, selectTask } from '../../store/selectors';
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
  const text = useAppSelector((state) => {
    const titleOf = (tid: string) => selectTask(state, undefined, tid)?.descr;
    return describeEntry({ ...entry, actorName }, { calendar, projects, titleOf, namesTask });
  });
  return (
    <p>
      {namesTask && entry.tid ? <Link href={taskPath(entry.pid, entry.tid)}>{text}</Link> : text}
      {entry.via && ` · via ${entry.via.name}`}
      {entry.isReverted && ' · taken back'}
      {' · '}
      <Ago at={entry.at} />
    </p>
  );
}
