import * as v from 'valibot';
import { loadLanguage } from '../../client/domain/messages/i18n';
import { matchLanguage } from '../../client/domain/messages/languages';
import { Count, LanguageTag } from '../../client/domain/values/schemas';
import { Time } from '../queries/records';
import { readStatus } from '../status/readStatus';
import { jsonReply, streaming, type Operation } from './operation';

const read = streaming(
  {
    id: 'readStatus',
    summary:
      'For an administrator: the version, the store, the last backup, and what is misconfigured',
    methods: ['get'],
    path: '/status',
    query: v.object({
      language: v.optional(
        v.pipe(LanguageTag, v.description('Of the texts. The default is English')),
      ),
    }),
    reply: v.object({
      version: v.string(),
      node: v.string(),
      store: v.string(),
      databaseBytes: Count,
      attachmentBytes: Count,
      freeBytes: v.nullable(Count),
      lastBackupAt: v.nullable(Time),
      hasMail: v.boolean(),
      hasSignOn: v.boolean(),
      problems: v.array(v.object({ topic: v.string(), text: v.string(), remedy: v.string() })),
    }),
  },
  async ({ query }, { services, caller }) => {
    const language = matchLanguage([query.language]);
    await loadLanguage(language);
    return jsonReply(await readStatus(services, caller, language));
  },
);

export const statusOperations: Operation[] = [read];
