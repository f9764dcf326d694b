import * as v from 'valibot';
import { destination } from '../../client/domain/commands/lookups';
import { newId } from '../../client/domain/ids';
import { projectPath } from '../../client/domain/paths';
import { leastUsedColor, sectionNamedAs } from '../../client/domain/projects';
import { Title } from '../../client/domain/values/textSchemas';
import { writeAs } from '../commands/writePath';
import type { Writer } from '../commands/writer';
import { listProjects } from '../queries/projects/projects';
import { cut } from './briefs';
import { projectNamed } from './names';
import { ProjectName, read, SectionName, several, tool, type Tool } from './tool';

export const PROJECT_TOOLS: Record<string, Tool> = {
  create_project: tool({
    title: 'Create a project',
    description: 'Creates a project that only the user can see, with sections if any are named.',
    input: v.strictObject({ name: Title, sections: v.optional(several(Title)) }),
    effect: 'adds',
    run: ({ name, sections = [] }, { services, caller }) =>
      writeAs(services.database, caller, async (writer) => {
        const [pid, color] = [newId(), leastUsedColor(await listProjects(writer))];
        await writer.run({ type: 'project/create', args: { pid, name, color } });
        for (const section of sections)
          await writer.run({ type: 'section/create', args: { pid, sid: newId(), name: section } });
        return { id: pid, name: cut(name), url: caller.appUrl + projectPath(pid) };
      }),
  }),

  add_sections: tool({
    title: 'Add sections',
    description:
      "Adds sections at the end of a project. They are also its board's columns. A name that the project has already is not added again.",
    input: v.strictObject({ project: ProjectName, sections: several(SectionName) }),
    effect: 'adds',
    async run({ project, sections: names }, context) {
      const { pid } = await read(context, (viewer) => projectNamed(viewer, project));
      return writeAs(context.services.database, context.caller, async (writer) => {
        const sections = [];
        for (const name of names)
          sections.push({ id: await findOrAddSection(writer, pid, name), name: cut(name) });
        return { sections };
      });
    },
  }),
};

/** Tools name sections, so two of one name could not be told apart. */
async function findOrAddSection(writer: Writer, pid: string, name: string): Promise<string> {
  // The Inbox may not exist yet.
  const { project } = await writer.read(destination(pid, new Date().toISOString()));
  const known = sectionNamedAs(project, name);
  const sid = known?.sid ?? newId();
  if (!known) await writer.run({ type: 'section/create', args: { pid, sid, name } });
  return sid;
}
