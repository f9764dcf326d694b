import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { filterParser } from '../../domain/filter/parser';
import { archivedNames, unknownNames } from '../../domain/filter/suggestions';
import { projectPath, SEARCH_PATH } from '../../domain/paths';
import { useAppSelector } from '../../store/hooks';
import { selectFilterContext, selectStoredProjects } from '../../store/selectors';
import styles from './FilterFaults.module.css';
import { useAddress } from './useAddress';

/** Points at a filter's mistake, or else says which of its names find nothing. */
export function FilterFaults({ filter }: { filter: string }): ReactNode {
  const { t } = useLingui();
  const context = useAppSelector(selectFilterContext);
  const projects = useAppSelector(selectStoredProjects);
  // A name may belong to one of the projects that the page does not hold yet.
  const isPartial = useAppSelector(({ replica }) => replica.isPartial);
  const { base } = useAddress();
  const showsArchived = base === SEARCH_PATH || base.startsWith(projectPath(''));
  const { mistake } = filterParser.get().parseFilter(filter, context);
  if (!mistake) {
    if (isPartial) return null;
    const notes = [
      ...unknownNames(filter, projects, context.folders),
      ...(showsArchived ? [] : archivedNames(filter, projects)),
    ];
    return notes.length > 0 && <FilterNote>{notes.map((note) => t(note)).join(' ')}</FilterNote>;
  }
  const characters = Array.from(filter);
  const before = characters.slice(0, mistake.position - 1);
  const [, spot = '', after = ''] =
    /^(\S*)([^]{0,30})/u.exec(characters.slice(before.length).join('')) ?? [];
  return (
    <FilterNote>
      <code>
        {(before.length > 30 ? '…' : '') + before.slice(-30).join('')}
        <mark>{spot || ' '}</mark>
        {after}
      </code>
      {t(mistake.message)}
    </FilterNote>
  );
}

export function FilterNote({ children }: { children: ReactNode }): ReactNode {
  return (
    <p className={styles.faults} role="status">
      {children}
    </p>
  );
}
