import * as v from 'valibot';
import { COMMAND_ARGS } from '../../client/domain/commands/commandTypes';
import { Origin } from '../../client/domain/commands/origin';
import { LIMITS } from '../../client/domain/limits';
import { englishRefusal } from '../../client/domain/refusal';
import { packReply } from '../../client/domain/sync/packedReply';
import { PullRequest } from '../../client/domain/sync/pull';
import { BLANK_TASK } from '../../client/domain/tasks/fieldLists';
import { runBatch } from '../commands/batch';
import { toJsonSchema } from '../http/jsonSchema';
import { requestIfFromTab } from '../http/language';
import { explainResults } from '../queries/history/meanwhile';
import { pull } from '../queries/pull/pull';
import { jsonReply, reading, writing, type Operation } from './operation';
import { PullReplyRecord } from './pullSchema';

export const Reason = v.object({
  status: v.number(),
  code: v.optional(v.pipe(v.string(), v.description('A stable name, such as `task.notFound`'))),
  values: v.optional(v.record(v.string(), v.union([v.string(), v.number()]))),
  detail: v.string(),
  errors: v.optional(v.array(v.object({ field: v.string(), message: v.string() }))),
});

const Meanwhile = v.pipe(
  v.object({
    actor: v.string(),
    actorName: v.string(),
    text: v.string(),
    fate: v.optional(v.picklist(['deleted', 'moved'])),
    replaced: v.optional(v.string()),
  }),
  v.description('For a command with `seen`: the change that it met, or the title that it replaced'),
);

/** Leaves `args` to be checked command by command, so that a bad one does not stop the others. */
const Envelope = v.pipe(
  v.strictObject({
    id: v.pipe(
      v.string('must be a string'),
      v.regex(/^[ -~]{1,128}$/, 'must be 1 to 128 printable ASCII characters'),
    ),
    type: v.string('must be a string'),
    args: v.optional(v.unknown(), {}),
    ...Origin.entries,
  }),
  v.metadata({
    oneOf: Object.entries(COMMAND_ARGS).map(([type, args]) => ({
      title: type,
      properties: { type: { const: type }, args: toJsonSchema(args) },
    })),
  }),
);

const run = writing(
  {
    id: 'runCommands',
    summary: 'Run commands in order, each at most once',
    methods: ['post'],
    path: '/commands',
    body: v.strictObject({
      commands: v.pipe(
        v.array(Envelope, 'must be an array'),
        v.metadata({ maxItems: LIMITS.batchCommands }),
      ),
      atomic: v.optional(v.boolean('must be true or false')),
    }),
    reply: v.object({
      results: v.array(
        v.object({
          id: v.string(),
          ok: v.boolean(),
          error: v.optional(Reason),
          meanwhile: v.optional(Meanwhile),
        }),
      ),
    }),
  },
  async ({ body: { commands, atomic } }, writer, { request }) => {
    if (commands.length > LIMITS.batchCommands) {
      throw englishRefusal(
        413,
        'command.tooMany',
        `A batch may hold at most ${LIMITS.batchCommands} commands.`,
      );
    }
    const results = await runBatch(writer, commands, atomic);
    const explained = await explainResults(writer, commands, results, requestIfFromTab(request));
    return jsonReply({ results: explained });
  },
);

const pullChanges = reading(
  {
    id: 'pull',
    summary: 'Read what changed after a cursor, and any rows asked for, from one snapshot',
    methods: ['post'],
    path: '/pull',
    body: PullRequest,
    reply: PullReplyRecord,
  },
  async ({ body }, viewer) => {
    const reply = await pull(viewer, body);
    return jsonReply(body.isPaged ? packReply(reply, BLANK_TASK) : reply);
  },
);

export const commandOperations: Operation[] = [run, pullChanges];
