import { newId } from '../../client/domain/ids.ts';
import { rankAfter } from '../../client/domain/order.ts';
import { replaceData } from '../../server/backups/replace.ts';
import { migrate } from '../../server/db/migrate.ts';
import { MemoryDatabase } from '../../server/db/sqljs/memoryDatabase.ts';
import { verify } from '../../server/db/verify.ts';
import { readSettings } from '../../server/settings.ts';

/**
 * Fills a database with projects of the given sizes, and returns their ids. Every third task is
 * completed, and each has the history and command outcomes that it would have if made in a browser.
 */
export async function seedWorkspace(env, sizes) {
  const memory = await MemoryDatabase.open();
  await migrate(memory.transaction);
  const [{ uid }] = memory.run('select uid from users');
  const insert = (table, row) => {
    const columns = Object.keys(row);
    memory.run(
      `insert into ${table} ("${columns.join('","')}") values (${columns.map(() => '?')})`,
      Object.values(row),
    );
  };
  const at = new Date().toISOString();
  const times = { createdAt: at, updatedAt: at };

  memory.run('begin');
  const pids = sizes.map(() => newId());
  let projectRank = null;
  for (const [index, size] of sizes.entries()) {
    const [pid, done] = [pids[index], Math.floor(size / 3)];
    insert('projects', {
      pid,
      name: `Project ${index + 1}`,
      descr: '',
      pending: size - done,
      done,
      seq: size + done,
      version: 1,
      ...times,
    });
    insert('members', { uid, pid, role: 'owner', rank: (projectRank = rankAfter(projectRank)) });

    for (let number = 1, seq = 0, rank = null; number <= size; number++) {
      const [tid, isDone] = [newId(), number % 3 === 0];
      for (const type of isDone ? ['task/create', 'task/complete'] : ['task/create']) {
        insert('activity', {
          tid,
          pid,
          seq: ++seq,
          uid,
          type,
          at,
          previous: type === 'task/create' ? '{}' : '{"completedAt":null}',
        });
        insert('outcomes', { uid, id: newId() });
      }
      const descr = `Follow up on item ${number} with the supplier`;
      insert('tasks', {
        tid,
        pid,
        descr,
        rank: (rank = rankAfter(rank)),
        completedAt: isDone ? at : null,
        seq,
        version: 1,
        ...times,
      });
    }
  }
  memory.run('commit');
  await verify(memory);
  await replaceData(readSettings(env), memory, () => {});
  memory.close();
  return pids;
}
