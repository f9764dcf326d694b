import * as v from 'valibot';
import { Id } from '../../client/domain/ids';
import { findLocalUser } from '../queries/users';
import { jsonReply, reading, type Operation } from './operation';

const read = reading(
  {
    id: 'readMe',
    summary: 'Read the current user',
    methods: ['get'],
    path: '/me',
    reply: v.object({ uid: Id, email: v.nullable(v.string()), name: v.string(), zone: v.string() }),
  },
  async (_call, { db }) => jsonReply(await findLocalUser(db)),
);

export const meOperations: Operation[] = [read];
