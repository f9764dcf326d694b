import * as v from 'valibot';
import { liveProject } from '../../client/domain/commands/lookups';
import type { Reading } from '../../client/domain/commands/questions';
import { liveSection } from '../../client/domain/commands/rules/sectionRules';
import { newId } from '../../client/domain/ids';
import { API_ROOT } from '../../client/domain/paths';
import { sectionsOf } from '../../client/domain/projects';
import type { Role, Section } from '../../client/domain/rows';
import { Id } from '../../client/domain/values/schemas';
import { Title } from '../../client/domain/values/textSchemas';
import type { Reply } from '../http/reply';
import { ignoring } from './bodies';
import { recordReply, tagFor } from './etags';
import { created, jsonReply, reading, writing, type Operation, type Params } from './operation';

const SectionRecord = v.object({ sid: Id, name: v.string() });

const list = reading(
  {
    id: 'listSections',
    summary: 'List the sections of a project, in order',
    methods: ['get'],
    path: '/projects/:pid/sections',
    target: ({ pid }) => liveProject(pid, 'viewer'),
    reply: v.array(SectionRecord),
  },
  ({ target }) => Promise.resolve(recordReply(sectionsOf(target), 'sections')),
);

const create = writing(
  {
    id: 'createSection',
    summary: 'Add a section at the end of a project',
    methods: ['post'],
    path: '/projects/:pid/sections',
    target: ({ pid }) => liveProject(pid),
    body: v.strictObject({ sid: v.optional(Id), name: Title }),
    status: 201,
    reply: SectionRecord,
  },
  async ({ target: { pid }, body: { sid = newId(), name } }, writer) => {
    await writer.run({ type: 'section/create', args: { pid, sid, name } });
    return created(sectionReply({ sid, name }), `${API_ROOT}/projects/${pid}/sections/${sid}`);
  },
);

const read = reading(
  {
    id: 'readSection',
    summary: 'Read a section',
    methods: ['get'],
    path: '/projects/:pid/sections/:sid',
    target: (params) => findSection(params, 'viewer'),
    reply: SectionRecord,
  },
  ({ target }) => Promise.resolve(sectionReply(target)),
);

const update = writing(
  {
    id: 'updateSection',
    summary: 'Rename a section',
    methods: ['patch', 'put'],
    path: '/projects/:pid/sections/:sid',
    target: (params) => findSection(params, 'editor'),
    tagOf: (section) => sectionTag(section),
    body: v.strictObject({ ...ignoring(SectionRecord.entries), name: v.optional(Title) }),
    reply: SectionRecord,
  },
  async ({ target, body: { name = target.name } }, writer) => {
    await writer.run({ type: 'section/rename', args: { ...target, name } });
    return sectionReply({ ...target, name });
  },
);

const remove = writing(
  {
    id: 'deleteSection',
    summary: 'Delete a section, and keep its tasks',
    methods: ['delete'],
    path: '/projects/:pid/sections/:sid',
    target: (params) => findSection(params, 'editor'),
    tagOf: (section) => sectionTag(section),
    reply: v.object({ pid: Id, sid: Id }),
  },
  async ({ target: { pid, sid } }, writer) => {
    await writer.run({ type: 'section/delete', args: { pid, sid } });
    return jsonReply({ pid, sid });
  },
);

export const sectionOperations: Operation[] = [list, create, read, update, remove];

function* findSection({ pid, sid }: Params, role: Role): Reading<Section & { pid: string }> {
  const section = liveSection(yield* liveProject(pid, 'viewer'), sid);
  yield* liveProject(pid, role);
  return { pid, ...section };
}

function sectionTag({ sid, name }: Section): string {
  return tagFor({ sid, name });
}

function sectionReply({ sid, name }: Section): Reply {
  return recordReply({ sid, name }, sectionTag({ sid, name }));
}
