import { msg } from '@lingui/core/macro';
import type { ColumnUse } from '../../../client/domain/transfer';
import { shorten } from '../../../client/domain/values/text';
import { groupedBy } from '../../base/groupedBy';
import { askForTitles, checkColumns } from '../checks/columns';
import { linkBlockers, linkParents, sectionIn, type Draft, type DraftTask } from '../draft';
import { keyOf, usesOf } from '../reading/headers';
import type { Table } from '../reading/table';
import { readList } from '../reading/values';
import { cellTaker, type Found } from './cells';

/** Describes how one app's table differs from any other table with a title column. */
export interface Dialect {
  uses?: Record<string, ColumnUse>;
  /** Matches the headers of the app's own bookkeeping, which would fill the notes of every task. */
  internal?: RegExp;
  /** If this is set, cells are taken exactly as written, spaces and all. */
  isVerbatim?: boolean;
  /** The app has no all-day dates, so midnight in UTC is a time like any other. */
  hasInstants?: boolean;
  /** Returns the rows that are tasks, after any changes to them. */
  adjust?: (rows: Found[], table: Table, draft: Draft) => Found[];
}

/**
 * Reads any table whose columns each have one use. Rows that name no project go into the one called
 * `name`.
 */
export function readColumns(table: Table, draft: Draft, dialect: Dialect = {}, name = ''): void {
  const { uses, guessed } = settleUses(table, draft, dialect);
  listColumns(table, draft, uses, false);
  askForTitles(table, draft, uses, draft.options.columns ? [] : guessed);

  const take = cellTaker(table, draft, uses, dialect);
  const taken = table.rows.map(take);
  checkColumns(table, draft, {
    uses,
    guessed,
    unused: table.rows.filter((_, index) => !taken[index]),
  });
  const filled = taken.filter((found) => found !== null);
  const rows = dialect.adjust?.(filled, table, draft) ?? filled;
  linkRows(rows, draft);
  linkOutline(rows);

  const homes = new Map(rows.map(({ task, project }) => [task, project]));
  for (const { task, subtasks, project, section, isArchived } of rows) {
    const named = draft.project(project || homes.get(task.parent ?? task) || name);
    const home = isArchived ? draft.archiveOf(named) : named;
    draft.add(home, task).section = sectionIn(home, section);
    for (const subtask of subtasks) draft.add(home, subtask);
  }
}

/** Tells the preview what a reader of its own does with each column. */
export function listFixedColumns(
  table: Table,
  draft: Draft,
  uses: Record<string, ColumnUse>,
  otherwise: ColumnUse,
): void {
  const byKey = new Map(Object.entries(uses).map(([name, use]) => [keyOf(name), use]));
  listColumns(
    table,
    draft,
    table.names.map((name) => byKey.get(keyOf(name)) ?? otherwise),
    true,
  );
}

function listColumns(table: Table, draft: Draft, uses: ColumnUse[], isFixed: boolean): void {
  draft.columns = uses.slice(0, 200).map((use, index) => {
    const [example = ''] = table.valuesAt(index, 100);
    return {
      header: table.headerAt(index),
      use,
      example: Array.from(example.slice(0, 200)).slice(0, 60).join(''),
      isFixed,
    };
  });
}

/** `guessed` has the columns whose use the format did not give, and the user did not change. */
function settleUses(table: Table, { options }: Draft, { uses: own = {}, internal }: Dialect) {
  const fixed = Object.fromEntries(Object.entries(own).map(([name, use]) => [keyOf(name), use]));
  const isInternal = (index: number) => internal?.test(table.names[index] ?? '');
  const found = usesOf(
    table.names.map((name, index) => (isInternal(index) ? '' : name)),
    fixed,
  ).map((use, index) => (isInternal(index) ? 'skip' : use));
  const uses = found.map((use, index) => options.columns?.[index] ?? use);
  const guessed = table.names.flatMap((name, index) =>
    uses[index] !== found[index] || Object.hasOwn(fixed, keyOf(name)) ? [] : index,
  );
  return { uses, guessed };
}

/** The parent of 1.2.3 is 1.2. */
function linkOutline(rows: Found[]): void {
  const numbered = new Map(rows.map(({ outline, task }) => [outline, task]));
  for (const { outline, task } of rows)
    if (/.\.\d+$/.test(outline)) task.parent ??= numbered.get(outline.replace(/\.\d+$/, ''));
}

/**
 * Finds each row's parent and blockers by id, or else by title. Among equal titles the parent is the
 * nearest earlier row, or else the first later one.
 */
function linkRows(rows: Found[], draft: Draft): void {
  const byId = new Map<string, DraftTask>();
  for (const { id, task } of rows) {
    if (byId.has(id))
      draft.warn(
        task.line,
        msg`The id “${{ id: shorten(id) }}” is there more than once. Each row is kept.`,
      );
    else if (id) byId.set(id, task);
  }
  const named = rows.filter(({ parent }) => parent);
  const waiting = rows.filter(({ blockedBy }) => blockedBy);
  const byTitle = groupedBy(
    named.length + waiting.length > 0 ? rows.map(({ task }) => task) : [],
    ({ descr }) => descr,
  );
  // A title stands for a blocker only if no other task has it.
  const blockerNamed = (key: string) =>
    byId.get(key) ?? (byTitle.get(key)?.length === 1 ? byTitle.get(key)?.[0] : undefined);
  for (const { task, blockedBy } of waiting)
    linkBlockers(task, blockerNamed(blockedBy) ? [blockedBy] : readList(blockedBy), blockerNamed);

  const above = new Map<DraftTask, DraftTask | undefined>();
  const latest = new Map<string, DraftTask>();
  for (const { task, parent } of named.length > 0 ? rows : []) {
    if (parent) above.set(task, latest.get(parent));
    latest.set(task.descr, task);
  }
  linkParents(
    draft,
    named.map(({ task, parent }) => [task, parent]),
    (key, task) =>
      byId.get(key) ?? above.get(task) ?? byTitle.get(key)?.find((each) => each !== task),
  );
}
