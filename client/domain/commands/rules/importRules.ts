import { LIMITS } from '../../limits';
import { inboxId, isInbox, sectionNamedAs, sectionsOf } from '../../projects';
import { refusal } from '../../refusal';
import type { Project } from '../../rows';
import { reviseProject, type Change } from '../changes';
import type { Args } from '../commandTypes';
import type { Context, Decision } from '../effect';
import { destination, missing } from '../lookups';
import { ask, type Reading } from '../questions';
import { rankAfter } from '../ranking';

/**
 * An import is stored in projects without members. This last step gives them all their owner. A
 * staged Inbox stays without one, since its tasks are to join the user's own.
 */
export function* finishImport({ iid }: Args<'import/finish'>, context: Context): Decision {
  const staged = yield* ask('staged', iid);
  if (staged.length === 0) throw missing('import');
  const projects = staged.filter(({ pid }) => !isInbox(pid));
  const inbox = staged.find(({ pid }) => isInbox(pid));
  let rank = yield* ask('lastProjectRank', null);
  return {
    changes: projects
      .map((project): Change => ({
        kind: 'project',
        before: null,
        after: { ...project, rank: (rank = rankAfter(rank)) },
      }))
      .concat(inbox ? yield* prepareInbox(inbox, context) : []),
    undo: projects.map(({ pid }) => ({ type: 'project/delete', args: { pid } })),
  };
}

/** The user's Inbox gains the sections that it lacks, and a description if it has none. */
function* prepareInbox(staged: Project, { uid, now }: Context): Reading<Change[]> {
  const { project, creation } = yield* destination(inboxId(uid), now);
  const added = staged.sections.filter(({ name }) => !sectionNamedAs(project, name));
  if (sectionsOf(project).length + added.length > LIMITS.projectSections)
    throw refusal(400, 'inbox.tooManySections');
  const fields = {
    sections: [...project.sections, ...added],
    descr: project.descr || staged.descr,
  };
  if (creation.length === 0) return reviseProject(project, fields, now);
  const { name, color } = staged;
  return [{ kind: 'project', before: null, after: { ...project, ...fields, name, color } }];
}
