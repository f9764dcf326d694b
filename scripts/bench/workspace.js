import { randomBytes } from 'node:crypto';
import { rankAfter } from '../../client/domain/commands/ranking.ts';
import { addDays } from '../../client/domain/dates/days.ts';
import { newId } from '../../client/domain/ids.ts';
import { newProject } from '../../client/domain/projects.ts';
import { BLANK_TASK } from '../../client/domain/tasks/fieldLists.ts';
import { NO_FILES } from '../../server/backups/readArchive.ts';
import { replaceData } from '../../server/backups/replace.ts';
import { readSettings } from '../../server/base/settings.ts';
import { fingerprintOf } from '../../server/commands/outcomes.ts';
import { saveLabelCounts } from '../../server/commands/saveLabelCounts.ts';
import { migrate } from '../../server/db/migrate.ts';
import { toStored } from '../../server/db/schema.ts';
import { MemoryDatabase } from '../../server/db/sqljs/memoryDatabase.ts';
import { verify } from '../../server/db/verify.ts';

const VERBS = ['Call', 'Review', 'Order', 'Draft', 'Fix', 'Plan', 'Check'];
const SUBJECTS = [
  'supplier',
  'invoice',
  'garden',
  'contract',
  'Übung',
  '会議',
  'website',
  'budget',
  'trip',
  'roof',
  'audit',
];

const FIRST_OPEN = 100;

/**
 * Fills a database with projects of the given sizes, and returns their ids. After a project's first
 * 100, every third task is completed. Every fifth has a date, and every tenth notes, a label and a
 * priority. Each has the history and command outcomes that it would have if made in a browser.
 */
export async function seedWorkspace(env, sizes) {
  const memory = await MemoryDatabase.open();
  await migrate(memory.transaction);
  const [{ uid }] = memory.run('select uid from users');
  const insert = (table, row) => {
    const columns = Object.keys(row);
    memory.run(
      `insert into ${table} ("${columns.join('","')}") values (${columns.map(() => '?')})`,
      Object.values(toStored(row)),
    );
  };
  const at = new Date().toISOString();
  const { reminder, ...blank } = BLANK_TASK;
  const times = { createdAt: at, updatedAt: at };

  memory.run('begin');
  const pids = sizes.map(() => newId());
  let projectRank = null;
  for (const [index, size] of sizes.entries()) {
    const [pid, done] = [pids[index], Math.floor(Math.max(0, size - FIRST_OPEN) / 3)];
    const { role, rank, members, labelCounts, ...project } = newProject(
      pid,
      `Project ${index + 1}`,
      { uid },
      at,
    );
    insert('projects', { ...project, pending: size - done, done, seq: size + done });
    await saveLabelCounts(memory.transaction.db, pid, new Map([['errand', Math.floor(size / 10)]]));
    insert('members', {
      uid,
      pid,
      role,
      rank: (projectRank = index === 0 ? rank : rankAfter(projectRank)),
    });

    for (let number = 1, seq = 0, rank = null; number <= size; number++) {
      const [tid, isDone] = [newId(), number > FIRST_OPEN && (number - FIRST_OPEN) % 3 === 0];
      for (const type of isDone ? ['task/create', 'task/complete'] : ['task/create']) {
        insert('activity', {
          tid,
          pid,
          seq: ++seq,
          uid,
          type,
          at,
          previous: type === 'task/create' ? '{}' : '{"completedAt":null}',
          current: type === 'task/create' ? '{}' : JSON.stringify({ completedAt: at }),
        });
        insert('command_outcomes', {
          key: randomBytes(12).toString('base64url'),
          fingerprint: fingerprintOf([type, tid]),
        });
      }
      const descr = `${VERBS[number % 7]} item ${number} about the ${SUBJECTS[number % 11]}`;
      const isRich = number % 10 === 0;
      insert('tasks', {
        ...blank,
        tid,
        pid,
        descr,
        notes: isRich ? 'Ask whether the earlier quote still holds.' : '',
        labels: isRich ? ['errand'] : [],
        priority: isRich ? 'high' : null,
        due: number % 5 === 0 ? addDays(at.slice(0, 10), (number % 366) - 3) : null,
        rank: (rank = rankAfter(rank)),
        completedAt: isDone ? at : null,
        seq,
        ...times,
      });
    }
  }
  memory.run('commit');
  await verify(memory);
  await replaceData(readSettings(env), { memory, files: NO_FILES }, () => {});
  memory.close();
  return pids;
}

/** The size of a project that is seeded with this many open tasks. */
export function sizeWithOpen(count) {
  return FIRST_OPEN + (count - FIRST_OPEN) * 1.5;
}
