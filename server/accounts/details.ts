import type { AccountDetails, Administration } from '../../client/domain/people/account';
import { hasMail, type Settings } from '../base/settings';
import type { Sql } from '../db/database';
import { listOwnerless, listSolelyOwned } from '../queries/projects/ownerless';
import { findAccount, listUsers } from './accounts';
import type { Caller } from './caller';
import { listCredentials } from './credentials';
import { listLeftWebhooks } from './leftWebhooks';
import { describeSecondFactor } from './secondFactor';

export async function readAccountDetails(
  db: Sql,
  settings: Settings,
  { uid, credential, appUrl }: Caller,
): Promise<AccountDetails | null> {
  if (credential && credential.kind !== 'session') return null;
  const account = await findAccount(db, 'users.uid', uid);
  const credentials = await listCredentials(db, uid);
  const topic = await db
    .selectFrom('ntfy_topics')
    .select('url')
    .where('uid', '=', uid)
    .executeTakeFirst();
  return {
    appUrl,
    secondFactor: account ? await describeSecondFactor(db, account, appUrl) : { state: 'off' },
    isSignOnLinked: settings.oidc ? Boolean(account?.ssoSubject) : null,
    hasMail: hasMail(settings),
    ntfyHost: topic ? new URL(topic.url).host : null,
    hasPassword: Boolean(account?.passwordHash),
    hasFeed: credentials.some(({ kind }) => kind === 'feed'),
    credentials: credentials.flatMap(({ id, kind, name, isReadOnly, lastUsedAt }) =>
      kind === 'session' || kind === 'token'
        ? {
            id,
            kind,
            name,
            lastUsedAt,
            isReadOnly: isReadOnly === 1,
            isCurrent: id === credential?.id,
          }
        : [],
    ),
    leftWebhooks: await listLeftWebhooks(db, uid),
    ...(account?.isAdmin ? await readAdministration(db, uid) : { users: null, ownerless: [] }),
  };
}

async function readAdministration(db: Sql, uid: string): Promise<Administration> {
  const users = [];
  for (const user of await listUsers(db))
    users.push({ ...user, soleOwnerOf: (await listSolelyOwned(db, user.uid)).length });
  const ownerless = (await listOwnerless({ db, uid })).map(({ pid, name, members }) => ({
    pid,
    name,
    members: members.filter(({ disabled }) => !disabled),
  }));
  return { users, ownerless };
}
