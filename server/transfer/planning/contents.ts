import { msg } from '@lingui/core/macro';
import { newId } from '../../../client/domain/ids';
import { LIMITS } from '../../../client/domain/limits';
import { shorten } from '../../../client/domain/values/text';
import type { Portion } from '../../commands/staging';
import { addExtra, type Draft, type DraftComment, type DraftTask } from '../draft';
import { cut, paragraphs, piecesOf, storable } from './texts';

// No text is cut off: a long title goes on in the notes, and long notes go on in comments.

const UNTITLED = 'Untitled';

export function labelsOf(task: DraftTask, draft: Draft): string[] {
  if (!task.labels?.length) return [];
  const names = [...new Set(task.labels.map((name) => storable(name.trim())).filter(Boolean))];
  const fitting = names
    .filter((name) => !cut(name, LIMITS.titleCharacters)[1])
    .slice(0, LIMITS.taskLabels);
  if (fitting.length === names.length) return names;
  addExtra(task, 'More labels', names.filter((name) => !fitting.includes(name)).join(', '));
  draft.warn(
    task.line,
    msg`“${{ title: shorten(task.descr) }}” has too many or too long labels. The rest are in the notes.`,
  );
  return fitting;
}

export function textsOf(
  task: DraftTask,
  draft: Draft,
): { descr: string; notes: string; comments: DraftComment[] } {
  const [title, rest] = cut(storable(task.descr.trim() ? task.descr : ''), LIMITS.titleCharacters);
  if (!title.trim())
    draft.warn(task.line, msg`A task has no title, and is called “${{ title: UNTITLED }}”.`);
  if (rest)
    draft.warn(
      task.line,
      msg`The title “${{ title: shorten(title) }}” is too long, and goes on in the notes.`,
    );

  const extras = task.extras?.map(([name, value]) => `${name}: ${value}`).join('\n');
  const [notes = '', ...overflow] = piecesOf(paragraphs(rest, task.notes, extras));
  if (overflow.length > 0)
    draft.warn(
      task.line,
      msg`The notes of “${{ title: shorten(title) }}” are too long, and go on in comments.`,
    );
  return {
    descr: title.trim() ? title : UNTITLED,
    notes,
    comments: [...overflow.map((body) => ({ body })), ...(task.comments ?? [])],
  };
}

export function commentRows(
  comments: DraftComment[],
  tid: string,
  { user, now }: Draft,
): Portion['comments'] {
  let step = 0;
  return comments.flatMap(({ cid, body, authorName, createdAt, editedAt = null, reactions = [] }) =>
    piecesOf(body)
      .filter((piece) => piece.trim())
      .map((piece, index) => ({
        cid: (index === 0 && cid) || newId(),
        tid,
        author: user.uid,
        signature:
          authorName && authorName !== user.name
            ? cut(storable(authorName), LIMITS.titleCharacters)[0]
            : null,
        body: piece,
        reactions,
        // The times are set a millisecond apart, so that the comments keep their order.
        createdAt: new Date(createdAt ? Date.parse(createdAt) + index : now + step++).toISOString(),
        editedAt,
        deletedAt: null,
      })),
  );
}
