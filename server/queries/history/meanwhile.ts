import type { Request } from 'express';
import type { CommandResult, UncheckedIntent } from '../../../client/domain/commands/commandTypes';
import type { Meanwhile, Origin, Seen } from '../../../client/domain/commands/origin';
import { isDeparture, type HistoryEntry } from '../../../client/domain/history/entries';
import { isId } from '../../../client/domain/ids';
import type { Reason } from '../../../client/domain/refusal';
import { listLatestEntries, type EntryScope } from './history';
import { historyRecorder } from './historyRecords';
import type { Viewer } from '../viewer';

// This is read from the history and not kept with a command's outcome. So a command that is sent
// again gets the same account, and nobody is told what they may no longer see.

type Sent = UncheckedIntent & Origin;
type Args = Partial<Record<string, unknown>>;

const ENTRIES_READ = 20;
/** These arguments name a task that a command depends on. */
const TASK_ARGUMENTS = ['tid', 'parent', 'after', 'before', 'add'];

/** Adds to each refusal who got there first, and to each rename what it has replaced. */
export async function explainResults(
  viewer: Viewer,
  commands: Sent[],
  results: CommandResult[],
  request: Request | undefined,
): Promise<CommandResult[]> {
  let recorder: ReturnType<typeof historyRecorder> | undefined;
  const tell = async (entry: HistoryEntry): Promise<Meanwhile> => {
    const { actor, current } = entry;
    const actorName = actor === viewer.uid ? 'You' : entry.actorName;
    recorder ??= historyRecorder(viewer, { saysYou: true, request });
    const { text } = (await recorder)(entry);
    const fate = current.deletedAt ? 'deleted' : isMove(entry) ? 'moved' : undefined;
    return { actor, actorName, text, fate };
  };

  const explained: CommandResult[] = [];
  for (const [index, result] of results.entries()) {
    const { type = '', args: given, seen } = commands[index] ?? {};
    const args = { ...(given as Args) };
    let meanwhile: Meanwhile | undefined;
    if (seen && !result.ok) {
      const cause = await findCause(viewer, { type, args, seen }, result.error);
      meanwhile = cause && (await tell(cause));
    } else if (seen && type === 'task/edit' && args.descr && !args.was) {
      const earlier = await findEarlierRename(viewer, args, seen);
      meanwhile = earlier && { ...(await tell(earlier)), replaced: earlier.current.descr };
    }
    explained.push(meanwhile ? { ...result, meanwhile } : result);
  }
  return explained;
}

/** Finds the change that best explains a refusal, among those that the user had not seen. */
async function findCause(
  viewer: Viewer,
  { type, args, seen }: { type: string; args: Args; seen: Seen },
  { status, errors = [] }: Reason,
): Promise<HistoryEntry | undefined> {
  const fields = errors.map(({ field }) => field);
  if (![403, 404, 409].includes(status) && !fields.includes('parent')) return undefined;
  const tids = TASK_ARGUMENTS.map((name) => args[name]).filter(isId);
  const pids = [seen.pid, args.pid].filter(isId);

  const onTasks = await listUnseen(viewer, seen, { tids });
  const onProjects = await listUnseen(viewer, seen, {
    pids,
    tids: type === 'project/delete' ? undefined : [''],
  });
  const moveTimes = await listMoveTimes(viewer, tids);
  const hasField = (name: string) => (entry: HistoryEntry) => name in entry.previous;
  if (status === 403) return onProjects.find(hasField('members'));
  return (
    [...onProjects, ...onTasks].find(({ current }) => current.deletedAt) ??
    [...onTasks, ...onProjects].find((entry) => fields.some((name) => hasField(name)(entry))) ??
    onTasks.find(isMove) ??
    onProjects.find((entry) => isDeparture(entry) && moveTimes.includes(entry.at)) ??
    onTasks[0] ??
    (status === 409 ? onProjects.find((entry) => !isDeparture(entry)) : undefined)
  );
}

function isMove(entry: HistoryEntry): boolean {
  return isDeparture(entry) || 'pid' in entry.previous;
}

async function listUnseen(
  viewer: Viewer,
  { cursors, tabs }: Seen,
  scope: EntryScope,
): Promise<HistoryEntry[]> {
  const entries = await listLatestEntries(viewer, { ...scope, exceptTabs: tabs }, ENTRIES_READ);
  return entries.filter((entry) => seqOf(entry) > (cursors[entry.pid] ?? 0));
}

/** A departure names no task. It has the time of the task's own entry, which may be out of sight. */
async function listMoveTimes({ db }: Viewer, tids: string[]): Promise<string[]> {
  if (tids.length === 0) return [];
  const moves = await db
    .selectFrom('activity')
    .select('at')
    .where('tid', 'in', tids)
    .where('type', '=', 'task/move')
    .orderBy('at', 'desc')
    .limit(ENTRIES_READ)
    .execute();
  return moves.map(({ at }) => at);
}

/** Finds the rename that this command's own came after. The tab knows whether its user had seen it. */
async function findEarlierRename(
  viewer: Viewer,
  { tid, descr }: Args,
  { cursors }: Seen,
): Promise<HistoryEntry | undefined> {
  const scope = { tids: [String(tid)], field: 'descr' };
  const renames = await listLatestEntries(viewer, scope, ENTRIES_READ);
  const own = renames.findLastIndex(
    (entry) =>
      entry.actor === viewer.uid &&
      entry.current.descr === descr &&
      seqOf(entry) > (cursors[entry.pid] ?? 0),
  );
  const earlier = own < 0 ? undefined : renames[own + 1];
  // The task may have been renamed again in a project that the user cannot see.
  return earlier?.current.descr === renames[own]?.previous.descr ? earlier : undefined;
}

function seqOf({ id }: HistoryEntry): number {
  return Number(id.split('_')[2]);
}
