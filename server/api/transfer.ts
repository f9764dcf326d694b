import { buffer } from 'node:stream/consumers';
import * as v from 'valibot';
import type { Intent } from '../../client/domain/commands/commandTypes';
import { missing } from '../../client/domain/commands/lookups';
import { LIMITS } from '../../client/domain/limits';
import {
  COLUMN_USES,
  EXPORT_FORMATS,
  IMPORT_FORMATS,
  ImportOptions,
  type ExportFormat,
} from '../../client/domain/transfer';
import { Id, oneOf } from '../../client/domain/values/schemas';
import { atMost, withFileIn } from '../http/incomingFiles';
import { requestIfFromTab } from '../http/language';
import { sendStream } from '../http/reply';
import { listImports } from '../queries/projects/imports';
import { listProjects } from '../queries/projects/projects';
import { Time } from '../queries/records';
import { holdFile } from '../transfer/heldFiles';
import { HeldImport, importHeld, previewHeld } from '../transfer/heldImports';
import { importFile, previewImport, reportIn } from '../transfer/importFile';
import { atMostOnce } from './idempotency';
import { jsonReply, reading, streaming, writing, type Operation } from './operation';
import { QueryFlag } from './queryValues';

const Report = v.object({
  iid: v.optional(v.pipe(Id, v.description('Not in a dry run'))),
  format: v.picklist(Object.keys(IMPORT_FORMATS)),
  projects: v.array(v.object({ pid: Id, name: v.string() })),
  counts: v.object({ projects: v.number(), tasks: v.number(), completed: v.number() }),
  attachments: v.number(),
  account: v.optional(
    v.pipe(
      v.object({
        inboxTasks: v.number(),
        folders: v.number(),
        filters: v.number(),
        labelColors: v.number(),
        views: v.number(),
      }),
      v.description('What `account=true` adds'),
    ),
  ),
  assignees: v.pipe(
    v.array(v.string()),
    v.description("The file's assignees who have an account here"),
  ),
  columns: v.array(
    v.object({
      header: v.string(),
      use: v.picklist(Object.keys(COLUMN_USES)),
      example: v.string(),
      isFixed: v.boolean(),
    }),
  ),
  warnings: v.array(v.object({ line: v.nullable(v.number()), message: v.string() })),
});

const run = streaming(
  {
    id: 'importFile',
    summary: 'Import a file into new projects, all or nothing',
    methods: ['post'],
    path: '/imports',
    // The schema is strict, because a misspelt `dryRun` must not start a real import.
    query: v.strictObject({
      ...ImportOptions.entries,
      dryRun: v.optional(QueryFlag),
    }),
    takesFile: true,
    reply: Report,
  },
  async (
    { query: { dryRun, ...options } },
    { services: { database, files }, caller: { uid, via }, request },
  ) => {
    const bytes = await withFileIn(request, options.filename, (file) => {
      options.filename ??= file.size === undefined ? file.name : undefined;
      return buffer(atMost(LIMITS.importBytes, file));
    });
    const wanted = { database, files, uid, via, bytes, options };
    if (dryRun) return jsonReply(reportIn(await previewImport(wanted)));
    return importFile(wanted, (writer, reveal, digest) =>
      atMostOnce(writer, request, async () => jsonReply(await reveal()), digest),
    );
  },
);

const list = reading(
  {
    id: 'listImports',
    summary: 'List your latest imports. While one runs, `written` counts its tasks that are stored',
    methods: ['get'],
    path: '/imports',
    reply: v.array(
      v.object({
        iid: Id,
        filename: v.string(),
        at: Time,
        pids: v.array(Id),
        tasks: v.number(),
        written: v.nullable(v.number()),
      }),
    ),
  },
  async (_call, viewer) => jsonReply(await listImports(viewer)),
);

const hold = streaming(
  {
    id: 'holdImport',
    summary: 'For the import page: keep a file for an hour',
    methods: ['post'],
    path: '/imports/uploads',
    takesFile: true,
    reply: v.object({ upload: Id }),
  },
  async (_call, { services, caller, request }) =>
    jsonReply({
      upload: await withFileIn(request, '', (file) => holdFile(services, caller.uid, file)),
    }),
);

const preview = streaming(
  {
    id: 'previewHeldImport',
    summary: 'For the import page: what importing a kept file would do, or why it cannot be done',
    methods: ['get'],
    path: '/imports/held',
    reply: v.looseObject({}),
  },
  async (_call, { services, caller, request }) =>
    jsonReply(await previewHeld(services, caller.uid, request.query, requestIfFromTab(request))),
);

const runHeld = streaming(
  {
    id: 'importHeld',
    summary: 'For the import page: import a kept file',
    methods: ['post'],
    path: '/imports/held',
    query: HeldImport,
    reply: Report,
  },
  async (_call, { services, caller, request }) =>
    jsonReply(await importHeld(services, caller.uid, request.query)),
);

const undo = writing(
  {
    id: 'undoImport',
    summary: 'Put all projects of an import in the trash',
    methods: ['delete'],
    path: '/imports/:iid',

    reply: v.object({ pids: v.array(Id) }),
  },
  async ({ params }, writer) => {
    const [found] = await listImports(writer, ['iid', params.iid]);
    if (!found) throw missing('import');
    const pids = (await listProjects(writer)).flatMap(({ pid, deletedAt }) =>
      !deletedAt && found.pids.includes(pid) ? pid : [],
    );
    await writer.run(
      ...pids.map((pid): Intent => ({
        type: 'project/delete',
        args: { pid, unlessOthersWorked: true },
      })),
    );
    return jsonReply({ pids });
  },
);

const download = streaming(
  {
    id: 'exportFile',
    summary: 'Download one project, or all that you may see',
    methods: ['get'],
    path: '/export',
    query: v.strictObject({
      format: v.optional(oneOf(Object.keys(EXPORT_FORMATS) as ExportFormat[]), 'json'),
      pid: v.optional(Id),
    }),
    replyType: '*/*',
    reply: v.string(),
  },
  async ({ query }, { services, caller, response }) => {
    const { exportFile } = await import('../transfer/exportFile');
    const { filename, content } = await exportFile(services.database, caller.uid, query);
    await sendStream(
      content,
      response.attachment(filename).set('Cache-Control', 'private, no-store'),
    );
    return undefined;
  },
);

export const transferOperations: Operation[] = [run, list, hold, preview, runHeld, undo, download];
