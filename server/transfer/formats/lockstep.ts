import { msg, plural } from '@lingui/core/macro';
import { newId } from '../../../client/domain/ids';
import { inboxId, isInbox } from '../../../client/domain/projects';
import type { Reaction } from '../../../client/domain/rows';
import { parse } from '../../../client/domain/values/parse';
import { shorten } from '../../../client/domain/values/text';
import { replaceIds } from '../account/arrangements';
import { linkParents, type Draft, type DraftTask } from '../draft';
import { Export, EXPORT_VERSION, ExportedAccount, type ExportedTask } from '../exportFormat';
import { objectOf } from '../reading/json';
import { importRefusal } from '../refusals';

export function readLockstep(root: unknown, draft: Draft): void {
  const { version } = objectOf(root);
  if (Number(version) > EXPORT_VERSION)
    throw importRefusal(400, 'import.newerFormat', { version: Number(version) });
  const { user, projects } = parse(Export, root);
  refuseRepeatedIds(projects.map(({ pid }) => pid));
  refuseRepeatedIds(projects.flatMap(({ sections }) => sections.map(({ sid }) => sid)));
  refuseRepeatedIds(projects.flatMap(({ tasks }) => tasks.map(({ tid }) => tid)));
  refuseRepeatedIds(
    projects.flatMap(({ tasks }) =>
      tasks.flatMap(({ comments }) => comments.map(({ cid }) => cid)),
    ),
  );

  // Of several exports in one ZIP, the first is the account.
  const isAccount = draft.options.account === 'true' && !draft.arrangements;
  if (isAccount) {
    const ids = new Set(
      projects.flatMap(({ pid, sections, tasks }) => [
        ...(isInbox(pid) ? [] : [pid]),
        ...sections.map(({ sid }) => sid),
        ...tasks.map(({ tid }) => tid),
      ]),
    );
    draft.arrangements = replaceIds(parse(ExportedAccount, root).user, (id) =>
      id === inboxId(user.uid) ? inboxId(draft.user.uid) : ids.has(id) ? id : undefined,
    );
  }

  for (const {
    pid,
    name,
    descr,
    color,
    archived,
    sections,
    members,
    tasks,
    ...history
  } of projects) {
    // Each user has only one Inbox. So an exported one becomes an ordinary project, or is staged as
    // the Inbox of nobody until its tasks join the user's.
    const isForInbox = isAccount && pid === inboxId(user.uid);
    const kept = { pid: isForInbox ? inboxId(newId()) : isInbox(pid) ? newId() : pid, ...history };
    const project = Object.assign(draft.addProject(name), {
      descr,
      color,
      archived,
      sections,
      kept,
    });
    const byId = new Map<string, DraftTask>();
    const links: [DraftTask, string][] = [];
    for (const exported of tasks) {
      const task = draft.add(project, taskOf(exported, user.uid, draft));
      byId.set(exported.tid, task);
      if (exported.parent) links.push([task, exported.parent]);
      task.section = sections.find(({ sid }) => sid === exported.section);
      if (exported.section && !task.section)
        draft.warn(
          null,
          msg`The section of “${{ title: shorten(task.descr) }}” is not in the file, so the task is in none.`,
        );
      if (exported.assignee && exported.assignee !== user.uid)
        draft.noteAssignees(task, 'Assignee', [
          members.find(({ uid }) => uid === exported.assignee)?.name ?? '',
        ]);
    }
    linkParents(draft, links, (tid) => byId.get(tid));
    // A blocker that is not in the file was in the trash, and the link ends with it.
    for (const { tid, blockedBy = [] } of tasks) {
      const [task, blockers] = [byId.get(tid), blockedBy.flatMap((each) => byId.get(each) ?? [])];
      if (task && blockers.length > 0) task.blockers = blockers;
    }

    const files = tasks.reduce((sum, { attachments }) => sum + attachments.length, 0);
    if (files > 0)
      draft.warn(
        null,
        msg`“${{ name: shorten(name) }}” had ${plural(files, { one: '# attachment', other: '# attachments' })}. Only a backup holds their bytes.`,
      );
    if (members.length > 1)
      draft.warn(
        null,
        msg`“${{ name: shorten(name) }}” was shared, and is now only yours. Other assignees are in the notes.`,
      );
  }
}

/** Gives the exporting user's assignments and reactions to the importing user. */
function taskOf(exported: ExportedTask, exporter: string, { user }: Draft): DraftTask {
  const {
    tid,
    version,
    assignee,
    reactions,
    comments,
    attachments,
    parent,
    section,
    blockedBy,
    ...fields
  } = exported;
  const pairs = (list: ExportedTask['reactions']) =>
    list.map(({ emoji, uid }): Reaction => [emoji, uid === exporter ? user.uid : uid]);
  return Object.assign(fields, {
    line: null,
    completed: fields.completedAt !== null,
    comments: comments.map((comment) => ({ ...comment, reactions: pairs(comment.reactions) })),
    kept: {
      tid,
      version,
      assignee: assignee === exporter ? user.uid : null,
      reactions: pairs(reactions),
    },
  });
}

function refuseRepeatedIds(ids: string[]): void {
  const seen = new Set<string>();
  const repeated = ids.find((id) => seen.size === seen.add(id).size);
  if (repeated) throw importRefusal(400, 'import.repeatedId', { id: repeated });
}
