import type { Request } from 'express';
import { hash } from 'node:crypto';
import * as v from 'valibot';
import type { Intent } from '../../client/domain/commands/commandTypes';
import { Seen } from '../../client/domain/commands/origin';
import { ask, type Reading } from '../../client/domain/commands/questions';
import { intentsOf } from '../../client/domain/forms/intents';
import { readSeenField } from '../../client/domain/forms/seenField';
import { readSubmission, type Submission } from '../../client/domain/forms/submission';
import { idFromBytes, isId, newId } from '../../client/domain/ids';
import { LIMITS } from '../../client/domain/limits';
import type { Project } from '../../client/domain/rows';
import { textsIn } from '../../client/domain/tray/textEdits';
import type { RefusedForm } from '../../client/store/changes/refusedForms';
import { serverRefusal } from '../base/refusals';
import { NOT_RUN, runBatch } from '../commands/batch';
import { writeAs } from '../commands/writePath';
import type { Actor } from '../commands/writer';
import type { Database } from '../db/database';
import { explainResults } from '../queries/history/meanwhile';

export interface FormPost extends Submission {
  id: string;
  seen: Seen | undefined;
}

const SeenField = v.optional(v.pipe(v.string(), v.transform(readSeenField), Seen));

/** The same fields from the same rendered page make the same ids, so a double click acts once. */
export function readFormPost(body: string): FormPost {
  const fields = new URLSearchParams(body);
  const id = fields.get('_page') ? idFromBytes(hash('sha256', body, 'buffer')) : newId();
  const seen = seenIn(fields.get('_seen') ?? fields.get('_row')?.split(' ')[1]);
  return { id, seen, ...readSubmission(fields, id) };
}

export function seenIn(field: string | null | undefined): Seen | undefined {
  const result = v.safeParse(SeenField, field ?? undefined);
  if (result.success) return result.output;
  throw serverRefusal(400, 'form.damaged');
}

const WayOn = v.object({
  intents: v.array(v.object({ type: v.string(), args: v.record(v.string(), v.unknown()) })),
});

/** Returns the texts that a form holds. A way on from the tray has them in its commands. */
export function findPostedTexts({ typed, args }: FormPost): string[] {
  const intents = v.is(WayOn, args) ? (args.intents as Intent[]) : [];
  const drafts = Object.values(typed?.drafts ?? {}).map(({ value }) => value);
  return [...drafts, ...intents.flatMap(textsIn)];
}

export type Typing = Pick<RefusedForm, 'typed' | 'pid'>;

/** Returns what was typed, and in which project. A subtask's box names that of its parent. */
export function typingIn({ typed, seen, args }: FormPost): Typing {
  return { typed, pid: seen?.pid ?? (args.parent && isId(args.pid) ? args.pid : undefined) };
}

/** Returns why the form was refused, or null if all of it was done. */
export function runFormPost(
  database: Database,
  actor: Actor,
  post: FormPost,
  request: Request,
): Promise<RefusedForm | null> {
  return writeAs(database, actor, async (writer) => {
    const context = { uid: actor.uid, now: new Date().toISOString() };
    const intents = await writer.read(intentsOf(post, context));
    const isWayOn = post.type === 'form/commands';
    if (isWayOn && intents.length > LIMITS.batchCommands)
      throw serverRefusal(400, 'form.tooManyCommands');
    const named = await writer.read(findProjectInTitle(post, intents));
    // A repeated post is known by its id and not by its arguments, since the same fields can mean
    // something else a moment later, as "tomorrow" does at midnight.
    const commands = intents.map((intent, index) => ({
      ...intent,
      id: `${post.id}-${index}`,
      identity: post.id,
      seen: post.seen && named ? withDestination(post.seen, named, index > 0) : post.seen,
    }));
    const results = await runBatch(writer, commands, commands.length > 1);
    const explained = await explainResults(writer, commands, results, request);
    const refusals = explained.filter((each) => !each.ok);
    const first = refusals.find(({ error }) => error.status !== NOT_RUN.status) ?? refusals[0];
    if (!first) return null;
    const { error: reason, meanwhile } = first;
    // A way on was part of the last page's tray, and the next page has no such form.
    return { ...typingIn(post), reason, intents, meanwhile, formIsGone: isWayOn };
  });
}

/** Returns the project that a new title moves its task to. */
function* findProjectInTitle({ type }: FormPost, [first]: Intent[]): Reading<Project | undefined> {
  const pid =
    type === 'form/rename' && first?.type === 'task/move' && first.args.edit && first.args.pid;
  return pid ? yield* ask('project', pid) : undefined;
}

/** A page cannot know which project a title will name, so the user has chosen that one as it is now. */
function withDestination(seen: Seen, { pid, seq }: Project, hasMoved: boolean): Seen {
  return { ...seen, cursors: { [pid]: seq, ...seen.cursors }, ...(hasMoved && { pid }) };
}
