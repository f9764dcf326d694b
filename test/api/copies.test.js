import { expect } from 'chai';
import { derivedId } from '../../client/domain/ids.ts';
import { postForm, request } from '../support/client.js';
import { startServer } from '../support/server.js';

const TICKED = '- [x] Sand\r\n> 1. [X] Prime [x]\n```\n- [x] Code\n```\n* [x] Paint\n[x] Plain';
const UNTICKED = '- [ ] Sand\r\n> 1. [ ] Prime [x]\n```\n- [x] Code\n```\n* [ ] Paint\n[x] Plain';

describe('a copy', () => {
  let api, url;
  beforeEach(async () => {
    ({ api, url } = await startServer());
    await api.seed('1', 'Home');
  });
  const create = (tid, fields) => ['task/create', { pid: '1', tid, descr: tid, ...fields }];
  const complete = (tid) => ['task/complete', { tid }];
  const duplicate = (copy, args) => api.run(['project/duplicate', { pid: '1', copy, ...args }]);
  const copyIn = async (pid, tid) =>
    (await api.get(`/projects/${pid}/${derivedId(pid, tid)}`)).body;

  /** Completes a repeat until it ends, and returns the date of each round. */
  async function finishRounds(pid, tid) {
    const dates = [];
    for (let task = await copyIn(pid, tid); !task.completed; task = await copyIn(pid, tid)) {
      dates.push(task.due.slice(5));
      await api.run(complete(task.tid));
    }
    return dates;
  }

  it('has unticked checklists where its tasks are open again', async () => {
    await api.run(create('10', { notes: TICKED }), ['project/edit', { pid: '1', descr: TICKED }]);
    const { notes } = (await api.get('/projects/1/10')).body;
    await duplicate('2', { reopen: true });
    await duplicate('3');
    await api.run(['task/duplicate', { tid: '10', copy: '11' }]);
    expect((await copyIn('2', '10')).notes).to.equal(UNTICKED);
    expect((await api.get('/projects/2')).body.descr).to.equal(UNTICKED);
    expect((await api.get('/projects/1/11')).body.notes).to.equal(UNTICKED);
    expect((await copyIn('3', '10')).notes).to.equal(notes);
  });

  it('of completed tasks is in no logbook and no trend, until someone completes it', async () => {
    const inLogbook = async (base = url) =>
      (await request(`${base}/logbook`)).text.match(/(?<=aria-label=")1\d(?=")/g).sort();
    const doneThisWeek = async (pid) =>
      /7 days<\/dt><dd>(\d+)/.exec((await request(`${url}/projects/${pid}?view=overview`)).text)[1];
    await api.run(create('10'), create('11', { parent: '10' }), complete('11'), complete('10'));
    await duplicate('2');
    await api.run(['task/duplicate', { tid: '10', copy: '12' }]);
    expect((await api.get('/projects/2')).body).to.include({ pending: 0, done: 2 });
    expect(await inLogbook()).to.deep.equal(['10', '11']);
    expect([await doneThisWeek('1'), await doneThisWeek('2')]).to.deep.equal(['2', '0']);

    const elsewhere = await startServer();
    await elsewhere.api.upload('/imports', (await api.get('/export?format=json')).bytes);
    expect(await inLogbook(elsewhere.url)).to.deep.equal(['10', '11']);

    // As in the original, the subtask was done before its parent, and so stays done.
    const tid = derivedId('2', '10');
    await api.run(['task/reopen', { tid }]);
    expect((await copyIn('2', '11')).completed).to.equal(true);
    await api.run(complete(tid));
    expect(await inLogbook()).to.deep.equal(['10', '10', '11']);
    expect(await doneThisWeek('2')).to.equal('1');
  });

  it('from a template has all rounds of a half-done repeat, from the first one on', async () => {
    // The 5th of January 2037 is a Monday.
    const due = '2037-01-05';
    await api.run(
      create('10', { due, repeat: 'FREQ=WEEKLY;COUNT=4' }),
      create('11', { due: '2037-01-06', parent: '10' }),
      create('12', { due, repeat: 'FREQ=DAILY;UNTIL=20370107' }),
      create('13', { due, repeat: 'FREQ=WEEKLY;BYDAY=MO;COUNT=3' }),
      create('14', { due, repeat: 'FREQ=DAILY;COUNT=4', repeatFrom: 'completion' }),
      ...['10', '10', '12', '13', '14', '14'].map(complete),
    );
    await duplicate('2', { reopen: true, startOn: '2037-03-06' });
    expect((await copyIn('2', '11')).due).to.equal('2037-03-07');
    expect(await finishRounds('2', '10')).to.deep.equal(['03-06', '03-13', '03-20', '03-27']);
    expect(await finishRounds('2', '12')).to.deep.equal(['03-06', '03-07', '03-08']);
    expect(await finishRounds('2', '13')).to.deep.equal(['03-06', '03-16', '03-23']);
    expect((await copyIn('2', '14')).repeat).to.equal('FREQ=DAILY;COUNT=4');
  });

  it('from a template keeps to working days if the form says so', async () => {
    await api.run(
      create('10', { due: '2037-01-05' }),
      create('11', { start: '2037-01-06', due: '2037-01-12' }),
    );
    async function daysIn(copy, startOn, dayIs) {
      const _args = JSON.stringify({ pid: '1', copy, reopen: true, workdays: true });
      const fields = { _command: 'project/duplicate', _args, startOn, dayIs };
      await postForm(`${url}/projects/copyProject/1`, fields);
      const [first, second] = [await copyIn(copy, '10'), await copyIn(copy, '11')];
      return [first.due, second.start, second.due].map((day) => day.slice(5));
    }
    // The 6th of March is a Friday.
    expect(await daysIn('2', '2037-03-06', 'first')).to.deep.equal(['03-06', '03-09', '03-13']);
    expect(await daysIn('3', '2037-03-07', 'first')).to.deep.equal(['03-09', '03-10', '03-16']);
    expect(await daysIn('4', '2037-03-15', 'last')).to.deep.equal(['03-06', '03-09', '03-13']);
  });
});
