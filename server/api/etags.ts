import { hash } from 'node:crypto';
import type { Request } from 'express';
import { englishRefusal } from '../../client/domain/refusal';
import type { Project, Task } from '../../client/domain/rows';
import { tagsIn } from '../http/entityTags';
import type { Reply } from '../http/reply';
import { projectRecord, taskRecord } from '../queries/records';
import { replyWithJson } from './operation';

/** Tags are content hashes, not counters, so a restore cannot make one mean something else. */
export function tagFor(value: unknown): string {
  return digest(JSON.stringify(value));
}

/** Leaves out the task counts and the caller's role, which are not the project's own fields. */
export function projectTag(project: Project): string {
  const { pending, done, role, ...own } = projectRecord(project);
  return tagFor(own);
}

export function taskTag(task: Task): string {
  return tagFor(taskRecord(task));
}

/**
 * Sends an ETag with two halves: the tag of the record's own fields, which is all that `If-Match`
 * compares, and that of the whole body. So a task change ends its project's 304s, but is no
 * conflict.
 */
export function recordReply(record: unknown, ownTag: string): Reply {
  return taggedReply(JSON.stringify(record), ownTag);
}

/** Does the same as `recordReply`, for a record that is already JSON. */
export function taggedReply(json: string, ownTag: string = digest(json)): Reply {
  const reply = replyWithJson(json);
  return { ...reply, headers: { ...reply.headers, ETag: `"${ownTag}.${digest(reply.body)}"` } };
}

export function refuseStale(request: Request, ownTag: string): void {
  const tags = tagsIn(request, 'If-Match');
  if (!tags || tags.some((tag) => tag === '*' || tag.startsWith(`"${ownTag}.`))) return;
  throw englishRefusal(
    412,
    'request.staleETag',
    'The record has changed since the ETag in If-Match. Read it again.',
  );
}

/** Express's `request.fresh` ignores the tag under the `Cache-Control: no-cache` of `fetch`. */
export function isUnchanged(request: Request, { headers: { ETag } }: Reply): boolean {
  if (ETag === undefined || !['GET', 'HEAD'].includes(request.method)) return false;
  const tags = tagsIn(request, 'If-None-Match') ?? [];
  return tags.some((tag) => tag === '*' || tag === ETag);
}

function digest(text: string): string {
  return hash('sha256', text, 'base64url').slice(0, 20);
}
