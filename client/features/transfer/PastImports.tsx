import { plural } from '@lingui/core/macro';
import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { formatMoment } from '../../domain/dates/ago';
import { projectPath } from '../../domain/paths';
import type { PastImport } from '../../domain/transfer';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar, selectCopies } from '../../store/selectors';
import { Button, ButtonLink } from '../../ui/Button';
import { Entry, Part } from '../../ui/Entries';
import { CommandForm } from '../forms/CommandForm';

export function PastImports(): ReactNode {
  const { t } = useLingui();
  const past = useAppSelector(({ imports }) => imports.past);
  if (past.length === 0) return null;
  return (
    <Part heading={t`Imported`}>
      <ul>
        {past.map((each) => (
          <PastEntry key={each.iid} {...each} />
        ))}
      </ul>
    </Part>
  );
}

function PastEntry({ filename, at, pids, tasks, written }: PastImport): ReactNode {
  const { t } = useLingui();
  const calendar = useAppSelector(selectCalendar);
  const copies = useAppSelector(selectCopies);
  // A project that has not been fetched yet counts as live, so that an undo leaves none out.
  const isPartial = useAppSelector(({ replica }) => replica.isPartial);
  const live = pids.filter((pid) => (copies[pid] ? !copies[pid].project.deletedAt : isPartial));
  const [first] = live;
  const state =
    written === null
      ? !first && pids.length > 0 && t`Undone`
      : t`${plural(written, { other: '# stored so far' })}`;
  const projects = pids.length;
  const detail = [
    t`${plural(tasks, { one: '# task', other: '# tasks' })} in ${plural(projects, { one: '# project', other: '# projects' })}`,
    formatMoment(at, calendar),
    state,
  ];
  return (
    <Entry name={filename || t`A file`} detail={detail.filter(Boolean).join(' · ')}>
      {first && (
        <CommandForm command="project/delete" args={{ pids: live, unlessOthersWorked: true }}>
          <ButtonLink href={projectPath(first)}>
            {t({ message: 'Open', context: 'verb' })}
          </ButtonLink>
          <Button title={t`Puts its projects in the trash`}>{t`Undo import`}</Button>
        </CommandForm>
      )}
    </Entry>
  );
}
