import * as v from 'valibot';
import type { Reversal, RevertReport } from '../../client/domain/history/revertible';
import { Count, Timestamp } from '../../client/domain/values/schemas';
import { revertEntry } from '../commands/revert';
import { previewRevert, revertSource } from '../commands/revertSource';
import { requestIfFromTab } from '../http/language';
import type { Reply } from '../http/reply';
import {
  EntryId,
  HistoryRecord,
  revertRecord,
  SourceRecord,
} from '../queries/history/historyRecords';
import { Time } from '../queries/records';
import { listSources } from '../queries/history/sources';
import { jsonReply, reading, streaming, writing, type Exchange, type Operation } from './operation';

const Period = v.strictObject({
  since: Timestamp,
  until: v.optional(
    v.pipe(Timestamp, v.description('The `until` of the preview. By default, now')),
  ),
});

const Report = v.object({
  total: v.pipe(Count, v.description('How many commands of the period still stood')),
  until: Time,
  items: v.array(
    v.object({
      ...HistoryRecord.entries,
      others: v.pipe(Count, v.description('How many further rows the command changed')),
      refusal: v.pipe(v.nullable(v.string()), v.description('Why it stays, or null')),
    }),
  ),
});

const one = writing(
  {
    id: 'revertEntry',
    summary:
      'Take back the command that left an entry in a history, unless that would overwrite a later change',
    methods: ['post'],
    path: '/history/revert',
    body: v.strictObject({ id: EntryId }),
    reply: v.object({}),
  },
  async ({ body }, writer) => {
    await revertEntry(writer, body.id);
    return jsonReply({});
  },
);

const list = reading(
  {
    id: 'listSources',
    summary: 'List the tokens and programs that have changed something for you',
    methods: ['get'],
    path: '/sources',
    reply: v.array(v.object({ ...SourceRecord.entries, lastChangeAt: Time })),
  },
  async (_call, viewer) => jsonReply(await listSources(viewer)),
);

const preview = streaming(
  {
    id: 'previewRevert',
    summary: 'Say what taking back the changes of a source would do to the latest 100',
    methods: ['get'],
    path: '/sources/:via/revert',
    query: Period,
    reply: Report,
  },
  async ({ params: { via }, query }, exchange) =>
    reportReply(
      exchange,
      await previewRevert(exchange.services.database, exchange.caller, { via, ...query }),
    ),
);

const all = streaming(
  {
    id: 'revertSource',
    summary: 'Take back all that a source did in a period. The reply lists up to 100 that stay',
    methods: ['post'],
    path: '/sources/:via/revert',
    body: Period,
    reply: v.object({ ...Report.entries, reverted: Count }),
  },
  async ({ params: { via }, body }, exchange) =>
    reportReply(
      exchange,
      await revertSource(exchange.services.database, exchange.caller, { via, ...body }),
    ),
);

export const revertOperations: Operation[] = [one, list, preview, all];

async function reportReply(
  { services, caller: { uid }, request }: Exchange,
  report: RevertReport<Reversal>,
): Promise<Reply> {
  const wording = { request: requestIfFromTab(request) };
  return jsonReply(
    await services.database.read(({ db }) => revertRecord({ db, uid }, report, wording)),
  );
}
