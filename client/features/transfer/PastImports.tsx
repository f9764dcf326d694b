import type { ReactNode } from 'react';
import { formatMoment } from '../../domain/dates/ago';
import { projectPath } from '../../domain/paths';
import type { PastImport } from '../../domain/transfer';
import { countOf, formatCount } from '../../domain/values/text';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar, selectCopies } from '../../store/selectors';
import { Button, ButtonLink } from '../../ui/Button';
import { Entry, Part } from '../../ui/Entries';
import { CommandForm } from '../forms/CommandForm';

export function PastImports(): ReactNode {
  const past = useAppSelector(({ imports }) => imports.past);
  if (past.length === 0) return null;
  return (
    <Part heading="Imported">
      <ul>
        {past.map((each) => (
          <PastEntry key={each.iid} {...each} />
        ))}
      </ul>
    </Part>
  );
}

function PastEntry({ filename, at, pids, tasks, written }: PastImport): ReactNode {
  const calendar = useAppSelector(selectCalendar);
  const copies = useAppSelector(selectCopies);
  // A project that has not been fetched yet counts as live, so that an undo leaves none out.
  const isPartial = useAppSelector(({ replica }) => replica.isPartial);
  const live = pids.filter((pid) => (copies[pid] ? !copies[pid].project.deletedAt : isPartial));
  const [first] = live;
  const state =
    written === null
      ? !first && pids.length > 0 && 'Undone'
      : `${formatCount(written)} stored so far`;
  const detail = [
    `${countOf(tasks, 'task')} in ${countOf(pids.length, 'project')}`,
    formatMoment(at, calendar),
    state,
  ];
  return (
    <Entry name={filename || 'A file'} detail={detail.filter(Boolean).join(' · ')}>
      {first && (
        <CommandForm command="project/delete" args={{ pids: live, unlessOthersWorked: true }}>
          <ButtonLink href={projectPath(first)}>Open</ButtonLink>
          <Button title="Puts its projects in the trash">Undo import</Button>
        </CommandForm>
      )}
    </Entry>
  );
}
