import * as v from 'valibot';
import { badValues } from '../../client/domain/refusal';
import { foldCase } from '../../client/domain/values/text';
import { ProjectRecord } from '../queries/records';
import { Once } from './queryValues';

type Field = keyof ProjectRecord;

export const ProjectListQuery = v.object({
  fields: v.optional(v.pipe(Once, v.description('The fields to return, such as `pid,name`'))),
  search: v.optional(
    v.pipe(
      Once,
      v.includes('=', 'must be a field, "=" and the text to find'),
      v.description('`FIELD=TEXT` keeps projects whose field contains the text, ignoring case'),
    ),
  ),
});

export function narrowProjects(
  projects: ProjectRecord[],
  { fields, search }: v.InferOutput<typeof ProjectListQuery>,
): Partial<ProjectRecord>[] {
  const found = search === undefined ? projects : projects.filter(projectMatcher(search));
  if (fields === undefined) return found;

  const picked = fields.split(',').map((name) => knownField('fields', name.trim()));
  return found.map((project) => Object.fromEntries(picked.map((name) => [name, project[name]])));
}

function projectMatcher(search: string): (project: ProjectRecord) => boolean {
  const split = search.indexOf('=');
  const field = knownField('search', search.slice(0, split));
  const text = foldCase(search.slice(split + 1));
  return (project) => foldCase(String(project[field])).includes(text);
}

function knownField(parameter: string, name: string): Field {
  if (Object.hasOwn(ProjectRecord.entries, name)) return name as Field;
  const known = Object.keys(ProjectRecord.entries).join(', ');
  throw badValues([{ field: parameter, message: `names "${name}", which is none of ${known}` }]);
}
