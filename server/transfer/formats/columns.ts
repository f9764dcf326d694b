import { Refusal } from '../../../client/domain/refusal';
import type { ColumnUse } from '../../../client/domain/transfer';
import { quote } from '../../../client/domain/values/text';
import { groupedBy } from '../../base/groupedBy';
import { linkBlockers, linkParents, sectionIn, type Draft, type DraftTask } from '../draft';
import type { Row } from '../reading/grid';
import { keyOf, usesOf } from '../reading/headers';
import type { Table } from '../reading/table';
import { readList } from '../reading/values';
import { cellTaker, type Found } from './cells';

/** Describes how one app's table differs from any other table with a title column. */
export interface Dialect {
  uses?: Record<string, ColumnUse>;
  /** If this is set, cells are taken exactly as written, spaces and all. */
  isVerbatim?: boolean;
  /** Returns false for a row that is no task. */
  adjust?(found: Found, row: Row): boolean;
}

/**
 * Reads any table whose columns each have one use. Rows that name no project go into the one called
 * `name`.
 */
export function readColumns(table: Table, draft: Draft, dialect: Dialect = {}, name = ''): void {
  const uses = settleUses(table, draft, dialect);
  const take = cellTaker(table, draft, uses, dialect.isVerbatim);
  const rows = table.rows.flatMap((row) => {
    const found = take(row);
    return found && dialect.adjust?.(found, row) !== false ? found : [];
  });
  linkRows(rows, draft);

  const homes = new Map(rows.map(({ task, project }) => [task, project]));
  for (const { task, project, section } of rows) {
    const home = draft.project(project || homes.get(task.parent ?? task) || name);
    draft.add(home, task).section = sectionIn(home, section);
  }
}

function settleUses(table: Table, draft: Draft, dialect: Dialect): ColumnUse[] {
  const fixed = Object.entries(dialect.uses ?? {}).map(
    ([header, use]) => [keyOf(header), use] as const,
  );
  const uses = usesOf(table.headers, Object.fromEntries(fixed)).map(
    (use, index) => draft.options.columns?.[index] ?? use,
  );
  draft.columns = uses.slice(0, 200).map((use, index) => {
    const example =
      table.rows.slice(0, 100).find(({ cells }) => cells[index]?.trim())?.cells[index] ?? '';
    return {
      header: table.headerAt(index),
      use,
      example: Array.from(example.slice(0, 200)).slice(0, 60).join(''),
    };
  });
  const skipped = table.headers.filter((_, index) => uses[index] === 'skip');
  if (skipped.length > 0)
    draft.warn(null, `These columns were left out: ${[...new Set(skipped)].join(', ')}.`);
  if (uses.includes('title')) return uses;
  const headers = table.headers.filter(Boolean).slice(0, 10).map(quote).join(', ');
  throw new Refusal(
    400,
    `No column is called Title, Task or Name. There are ${headers || 'none'}. Rename one, or say which holds the titles.`,
    [{ field: 'columns', message: 'must name a title column' }],
  );
}

/**
 * Finds each row's parent and blockers by id, or else by title. Among equal titles the parent is the
 * nearest earlier row, or else the first later one.
 */
function linkRows(rows: Found[], draft: Draft): void {
  const byId = new Map<string, DraftTask>();
  for (const { id, task } of rows) {
    if (byId.has(id))
      draft.warn(task.line, `The id ${quote(id)} is there more than once. Each row is kept.`);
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
