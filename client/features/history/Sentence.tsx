import { useLingui } from '@lingui/react/macro';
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
  const { t } = useLingui();
  const calendar = useAppSelector(selectCalendar);
  const projects = useAppSelector(selectProjects);
  const text = useAppSelector((state) => {
    const titleOf = (tid: string) => selectTask(state, undefined, tid)?.descr;
    return describeEntry(entry, { calendar, projects, titleOf, namesTask, saysYou: true });
  });
  const doors: Record<string, string> = { '0mcp': t`via an assistant`, '0api': t`via the API` };
  return (
    <p>
      {namesTask && entry.tid ? <Link href={taskPath(entry.pid, entry.tid)}>{text}</Link> : text}
      {entry.via && ` · ${doors[entry.via.id] ?? t`via ${{ source: entry.via.name }}`}`}
      {entry.isReverted && ` · ${t`taken back`}`}
      {' · '}
      <Ago at={entry.at} />
    </p>
  );
}
