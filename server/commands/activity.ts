import { differences, type Change } from '../../client/domain/commands/changes';
import type { Context } from '../../client/domain/commands/effect';
import type { Source } from '../../client/domain/history/entries';
import type { Project, Task } from '../../client/domain/rows';
import { chunksOf } from '../base/chunks';
import { inserterFor } from '../db/compiledOnce';
import type { Sql } from '../db/database';
import { saveLongValues } from './saveLongValues';

/** `tid` is the task that the command names, if any. */
export type Cause = Context & { type: string; tid?: string | undefined; via?: Source | undefined };
export type SeqOf = (pid: string) => number;

const BOOKKEEPING = [
  'version',
  'updatedAt',
  'marks',
  'subtasks',
  'subtasksDone',
  'openBlockers',
  'waiters',
  'role',
];
/** If one field of a group changes, all are recorded, since describing it needs the others. */
const GROUPS = [
  ['due', 'dueTime', 'dueZone'],
  ['repeat', 'repeatStart', 'repeatFrom'],
];
const NO_FIELDS = { previous: '{}', current: '{}' };

const insertEntries = inserterFor('activity');

/** Records an entry for each row with a new version, and for each comment whose text changed. */
export async function recordActivity(
  db: Sql,
  changes: Change[],
  seqOf: SeqOf,
  cause: Cause,
): Promise<void> {
  const { uid, type, now, seen, via } = cause;
  const tab = seen?.tabs?.[0] ?? null;
  const entry = (pid: string, tid: string, { previous, current } = NO_FIELDS) => [
    {
      tid,
      pid,
      seq: seqOf(pid),
      uid,
      type,
      at: now,
      previous,
      current,
      longFields: null as string | null,
      tab,
      doneAt: null as string | null,
      via: via?.id ?? null,
      viaName: via?.name ?? null,
      cancelled: seen?.reverting?.isCancelling ? ('revert' as const) : null,
    },
  ];
  const entriesOf = (change: Change) => {
    const { kind, before, after } = change;
    if (kind === 'comment') {
      const which = { ...NO_FIELDS, current: JSON.stringify({ cid: after.cid }) };
      return before?.body === after.body ? [] : entry(change.pid, after.tid, which);
    }
    // What is deleted for good takes its history with it.
    if (kind === 'profile' || !after || before?.version === after.version) return [];
    const own = entry(
      after.pid,
      'tid' in after ? after.tid : '',
      before ? fieldsOf(before, after) : NO_FIELDS,
    );
    return own.map((each) => ({ ...each, ...occurrenceFields(change, cause) }));
  };
  if (type === 'task/rewind') await takeBackOccurrence(db, changes, cause);
  // The database can pause for other requests between chunks.
  for (const chunk of chunksOf(changes)) {
    const entries = chunk.flatMap(entriesOf);
    for (const each of entries) await saveLongValues(db, each);
    await insertEntries(db, entries);
  }
  const departure = departureIn(changes);
  if (departure) await insertEntries(db, entry(departure.pid, '', departure));
}

async function takeBackOccurrence(db: Sql, changes: Change[], { tid }: Cause): Promise<void> {
  for (const { kind, after } of changes) {
    if (kind !== 'task' || !after || after.tid !== tid) continue;
    await db
      .updateTable('activity')
      .set({ doneAt: null })
      .where('tid', '=', tid)
      .where('doneAt', 'is not', null)
      .where('previous', 'like', `%"due":"${after.due ?? ''}"%`)
      .execute();
  }
}

/** A tick that changes a date has completed an occurrence, but only of the task that was ticked. */
function occurrenceFields(
  { kind, before, after }: Change,
  { type, tid, now, madeAt = now }: Cause,
) {
  const isTick = type === 'task/complete' || type === 'task/rewind';
  if (!isTick || kind !== 'task' || !before || !after || before.due === after.due) return {};
  if (after.tid !== tid) return { type: 'task/schedule' };
  return type === 'task/complete' ? { doneAt: madeAt } : {};
}

/**
 * A task that moves takes its history along, so the project that it left gets an entry of its own,
 * with the title as it was known there. The moved task's change comes before those of its subtasks.
 */
function departureIn(changes: Change[]) {
  for (const { kind, before, after } of changes) {
    if (kind !== 'task' || !before || !after || before.pid === after.pid) continue;
    const { pid, descr } = before;
    return {
      pid,
      previous: JSON.stringify({ pid, descr }),
      current: JSON.stringify({ pid: after.pid, descr }),
    };
  }
  return undefined;
}

function fieldsOf(before: Task | Project, after: Task | Project) {
  const names = Object.keys(differences(before, after))
    .filter((name) => !BOOKKEEPING.includes(name))
    .flatMap((name) => GROUPS.find((group) => group.includes(name)) ?? name);
  const longText = 'tid' in after ? 'notes' : 'descr';
  const pick = (row: object, wanted: string[]) =>
    JSON.stringify(
      Object.fromEntries(wanted.map((name) => [name, (row as Record<string, unknown>)[name]])),
    );
  return {
    previous: pick(before, names),
    current: pick(
      after,
      names.filter((name) => name !== longText),
    ),
  };
}
