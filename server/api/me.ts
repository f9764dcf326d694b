import * as v from 'valibot';
import { SETTING_FIELDS, SETTINGS } from '../../client/domain/commands/commandTypes';
import { inboxId } from '../../client/domain/projects';
import { Id } from '../../client/domain/values/schemas';
import { readAccountDetails } from '../accounts/details';
import type { Reply } from '../http/reply';
import { readProfile } from '../queries/users/users';
import type { Viewer } from '../queries/viewer';
import { ignoring, only } from './bodies';
import { jsonReply, reading, writing, type Operation } from './operation';

const Me = v.object({
  uid: Id,
  email: v.nullable(v.string()),
  name: v.string(),
  inbox: v.pipe(Id, v.description('The id of the Inbox, which exists from its first task on')),
  folders: v.array(
    v.object({ fid: Id, name: v.string(), pids: v.array(Id), isFolded: v.boolean() }),
  ),
  ...SETTINGS,
});

const read = reading(
  { id: 'readMe', summary: 'Read the current user', methods: ['get'], path: '/me', reply: Me },
  (_call, viewer) => meReply(viewer),
);

const update = writing(
  {
    id: 'updateMe',
    summary: 'Change the named settings of the current user',
    methods: ['patch', 'put'],
    path: '/me',
    body: v.strictObject({ ...ignoring(Me.entries), ...SETTING_FIELDS }),
    reply: Me,
  },
  async ({ body }, writer) => {
    await writer.run({ type: 'settings/edit', args: only(SETTING_FIELDS, body) });
    return meReply(writer);
  },
);

const account = reading(
  {
    id: 'readAccount',
    summary:
      'For the settings page: sessions, tokens and, for an administrator, users. Null for a token',
    methods: ['get'],
    path: '/me/account',
    reply: v.nullable(v.looseObject({})),
  },
  async (_call, { db }, { services, caller }) => {
    const reply = jsonReply(await readAccountDetails(db, services.settings, caller));
    return { ...reply, headers: { ...reply.headers, 'Cache-Control': 'no-store' } };
  },
);

export const meOperations: Operation[] = [read, update, account];

async function meReply(viewer: Viewer): Promise<Reply> {
  return jsonReply({ ...only(Me.entries, await readProfile(viewer)), inbox: inboxId(viewer.uid) });
}
