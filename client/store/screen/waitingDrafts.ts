import { msg } from '@lingui/core/macro';
import type { Intent } from '../../domain/commands/commandTypes';
import { surroundingsOf } from '../../domain/forms/surroundings';
import { derivedId } from '../../domain/ids';
import { word, type Message } from '../../domain/messages/i18n';
import type { Language } from '../../domain/messages/languages';
import { inboxId } from '../../domain/projects';
import { fieldsOfNewTask, type Defaults } from '../../domain/quickAdd/newTask';
import type { TrayEntry } from '../../domain/tray/refusedChange';
import { shorten } from '../../domain/values/text';
import { readerOf } from '../changes/reader';
import { WorkingCopy } from '../changes/workingCopy';
import type { Data } from '../replica/replica';
import { decisionsBeside, WAITING_DRAFT, type Drafts } from './drafts';

/** A text that was set aside becomes a task's title if it is one short line, and otherwise its notes. */
const SHORT_LINE = /^.{1,200}$/;

/** Makes an entry of the tray for each text that was left unsaved out of sight, or set aside. */
export function listWaitingDrafts(
  drafts: Drafts,
  data: Data,
  now: number,
  language: Language,
): TrayEntry[] {
  return Object.entries(drafts).flatMap(([id, draft]): TrayEntry[] => {
    const { value, was = '', pid, rejected } = draft;
    const [, group = '', kind = '', subject = ''] = WAITING_DRAFT.exec(id) ?? [];
    const tid = kind === 'comment' ? findTaskOfComment(subject, data) : subject;
    const task = readerOf(data).task(tid)?.task;
    const title = task?.descr;
    const name = shorten(title ?? '');
    const commentHeading = name
      ? msg`Your comment on “${name}”`
      : msg`Your comment on a task that is gone`;
    const newId = derivedId(data.profile.uid, `${id} ${draft.id ?? task?.comments ?? 0} ${value}`);
    const asTask = SHORT_LINE.test(value)
      ? { descr: value }
      : { descr: word(language, msg`Kept text`), notes: value };
    const kinds: Record<string, [Message, Intent]> = {
      aside: [
        msg`A text that was set aside`,
        { type: 'task/create', args: { tid, pid: inboxId(data.profile.uid), ...asTask } },
      ],
      add: [
        msg`A text from another app`,
        {
          type: 'task/create',
          args: {
            tid: newId,
            pid: inboxId(data.profile.uid),
            ...asTask,
            ...pickedDates(drafts[decisionsBeside(id)]?.value, data, now),
          },
        },
      ],
      notes: [
        name ? msg`Notes of “${name}”` : msg`Notes of a task that is gone`,
        { type: 'task/edit', args: { tid, notes: value, was: { notes: was } } },
      ],
      rename: [
        name ? msg`Title of “${name}”` : msg`Title of a task that is gone`,
        { type: 'task/edit', args: { tid, descr: value } },
      ],
      newComment: [
        commentHeading,
        { type: 'comment/create', args: { tid, cid: newId, body: value } },
      ],
      comment: [
        commentHeading,
        { type: 'comment/edit', args: { tid, cid: subject, body: value, was: { body: was } } },
      ],
    };
    const [message, intent] = kinds[kind] ?? [];
    if (!message || !intent) return [];
    const heading = word(language, message);
    const detail = word(language, msg`You typed this on this device, and have not saved it.`);
    const titleForm = kind === 'rename' ? { was: { descr: was }, rejected } : undefined;
    const texts = value ? [value] : [];
    return [[{ id, group, heading, detail, texts, intent, title, pid, titleForm }]];
  });
}

/** Returns the dates as the box showed them, where a start gives way to an earlier due date. */
function pickedDates(decisions: string | undefined, data: Data, now: number): Partial<Defaults> {
  if (!decisions) return {};
  const { chosen } = JSON.parse(decisions) as { chosen: Defaults };
  const context = { uid: data.profile.uid, now: new Date(now).toISOString() };
  const surroundings = new WorkingCopy(data).read(surroundingsOf(context));
  const { start, due, dueTime, dueZone } = fieldsOfNewTask(chosen, {}, surroundings);
  return { start, due, dueTime, dueZone };
}

/** Any id does for a comment that is gone, since no task has it. */
function findTaskOfComment(cid: string, { copies }: Data): string {
  const comments = Object.values(copies).flatMap((copy) => Object.values(copy.comments).flat());
  return comments.find((comment) => comment.cid === cid)?.tid ?? cid;
}
