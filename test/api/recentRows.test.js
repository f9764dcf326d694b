import { expect } from 'chai';
import initSqlJs from 'sql.js';
import { stateIn } from '../support/client.js';
import { onTestEnd } from '../support/hooks.js';
import { startServer } from '../support/server.js';
import { team } from '../support/team.js';

const tasksOf = async ({ api }) => (await api.get('/projects/1?view=full')).body.tasks;

describe('the cache of recently shown rows', () => {
  let ana, bo;
  beforeEach(async () => {
    [ana, bo] = await team((await startServer()).url, 'ana', 'bo');
    await ana.api.seed('1', 'Home', ['Paint', 'Pay']);
    await ana.api.run(
      ['member/set', { pid: '1', email: bo.email, role: 'editor' }],
      ['task/edit', { tid: '1t0', due: '2090-01-01', dueTime: '09:00' }],
    );
  });

  it('spares a second read the rows, until one changes', async () => {
    const { Database } = await initSqlJs();
    const statement = Object.getPrototypeOf(new Database().prepare('select 1'));
    const { bind } = statement;
    const asked = [];
    statement.bind = function (values) {
      if (this.getSQL().includes('"notes"')) asked.push(...values);
      return bind.call(this, values);
    };
    onTestEnd(() => (statement.bind = bind));
    const rowsRead = async () => {
      asked.length = 0;
      await tasksOf(ana);
      return ['1t0', '1t1'].filter((tid) => asked.includes(tid));
    };

    expect(await rowsRead()).to.deep.equal(['1t0', '1t1']);
    expect(await rowsRead()).to.deep.equal([]);
    await bo.api.run(['task/edit', { tid: '1t1', notes: 'By Friday' }]);
    expect(await rowsRead()).to.deep.equal(['1t1']);
    expect((await tasksOf(ana))[1].notes).to.equal('By Friday');
  });

  it('gives each member their own reminder, as it now is', async () => {
    const reminderOf = async ({ page }) => {
      const { tasks } = stateIn((await page('/projects/1')).text).replica.copies['1'];
      return tasks.find(({ tid }) => tid === '1t0').reminder;
    };
    const reminders = async () => [await reminderOf(ana), await reminderOf(bo)];
    expect(await reminders()).to.deep.equal([null, null]);
    await ana.api.run(['reminder/set', { tid: '1t0', minutes: 30 }]);
    expect(await reminders()).to.deep.equal([30, null]);
  });
});
