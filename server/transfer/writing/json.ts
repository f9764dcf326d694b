import { sectionsOf } from '../../../client/domain/projects';
import { commentRecord, projectRecord, reactionRecords, taskRecord } from '../../queries/records';
import { EXPORT_NAME, EXPORT_VERSION } from '../exportFormat';
import type { Contents, Entry } from './contents';

/** Writes the same records as the API gives, with one task to a line. */
export function* writeJson({ user, projects }: Contents): Generator<string> {
  const { seq, readUpTo, readAlso, isZoneSet, browserLanguage, ...own } = user;
  yield opened(
    {
      format: EXPORT_NAME,
      version: EXPORT_VERSION,
      exportedAt: new Date().toISOString(),
      user: own,
    },
    'projects',
  );
  for (const [index, { project, entries }] of projects.entries()) {
    const heading = {
      ...projectRecord(project),
      sections: sectionsOf(project),
      members: project.members,
    };
    yield `${index > 0 ? ',' : ''}\n${opened(heading, 'tasks')}`;
    for (const [at, entry] of entries.entries())
      yield `${at > 0 ? ',' : ''}\n${JSON.stringify(recordOf(entry))}`;
    yield ']}';
  }
  yield ']}\n';
}

/** Writes an object as unclosed JSON that ends with the start of a list called `list`. */
function opened(fields: object, list: string): string {
  return `${JSON.stringify(fields).slice(0, -1)},"${list}":[`;
}

function recordOf({ task, comments }: Entry): object {
  return Object.assign(taskRecord(task), {
    reminder: task.reminder,
    reactions: reactionRecords(task.reactions),
    attachments: task.attachments,
    comments: comments.map(commentRecord),
  });
}
