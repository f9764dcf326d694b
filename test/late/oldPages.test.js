import { expect } from 'chai';
import { postForm } from '../support/client.js';
import { formsIn, lateTeam } from '../support/lateTeam.js';
import { describeOnEngines } from '../support/server.js';

describeOnEngines('a form on an old page', (engine) => {
  let ana, bo, server;
  beforeEach(async () => ({ ana, bo, server } = await lateTeam(engine)));

  it('sends only the controls that were changed', async () => {
    await ana.api.patch('/projects/1/1t0', { due: '2040-01-02', dueTime: '09:00' });
    const [task, project, settings] = await Promise.all(
      ['/projects/1/1t0', '/projects/editProject/1', '/settings'].map(ana.oldPage),
    );
    await bo.api.patch('/projects/1/1t0', { due: '2040-01-05' });
    await bo.api.patch('/projects/1', { color: 'red' });
    await ana.api.patch('/me', { theme: 'dark' });

    await task.submit(['maybe.dueTime'], { due: '2040-01-02', 'maybe.dueTime': '10:00' });
    await project.submit(['project/edit'], { 'text.name': 'Crew', color: 'blue' });
    await settings.submit(['weekStart'], { theme: 'system', clock: '12h' });

    const read = async (path) => (await ana.api.get(path)).body;
    expect(await read('/projects/1/1t0')).to.include({ due: '2040-01-05', dueTime: '10:00' });
    expect(await read('/projects/1')).to.include({ name: 'Crew', color: 'red' });
    expect(await read('/me')).to.include({ theme: 'dark', clock: '12h' });
  });

  describe('that sets a time', () => {
    const PLAN = '/projects/1/1t0';
    const read = async () => (await ana.api.get(PLAN)).body;
    async function submitLate(dueTime, meanwhile, typed = { 'maybe.dueTime': '10:00' }) {
      const dueZone = 'America/Los_Angeles';
      await ana.api.patch('/me', { zone: dueZone });
      await ana.api.patch(PLAN, { due: '2040-01-02', dueTime });
      const page = await ana.oldPage(PLAN);
      await meanwhile();
      return page.submit(['maybe.dueTime'], { due: '2040-01-02', dueZone, ...typed });
    }

    it('is refused if the date has been removed', async () => {
      const reply = await submitLate(null, () => bo.api.patch(PLAN, { due: null }));
      expect(reply.status).to.equal(400);
      expect(await read()).to.include({ due: null, dueTime: null });
    });

    it('leaves the task on its day, if the other has changed only the time on theirs', async () => {
      await bo.api.patch('/me', { zone: 'Asia/Tokyo' });
      await submitLate('09:00', () =>
        bo.api.patch(PLAN, { due: '2040-01-03', dueTime: '20:00', dueZone: 'Asia/Tokyo' }),
      );
      expect(await read()).to.include({ due: '2040-01-02', dueTime: '10:00' });
    });

    it('means the zone that the page named, though its user has another by now', async () => {
      await submitLate('09:00', () => ana.api.patch('/me', { zone: 'Asia/Tokyo' }));
      expect(await read()).to.include({
        due: '2040-01-02',
        dueTime: '10:00',
        dueZone: 'America/Los_Angeles',
      });
    });

    it('leaves a new time alone if it only names a zone for a task that had none', async () => {
      const timed = { dueTime: '08:00', dueZone: 'Europe/Berlin' };
      await submitLate(null, () => bo.api.patch(PLAN, timed), { dueZone: 'Asia/Tokyo' });
      expect(await read()).to.include({ due: '2040-01-02', ...timed });
    });
  });

  it('moves a task to a shared project that its title names, with its new notes alone', async () => {
    await ana.api.patch('/projects/2/2t0', { notes: 'Secret' });
    const page = await ana.oldPage('/projects/2/2t0?edit=notes');
    const typed = { 'text.descr': 'Walk #Team @soon', 'text.notes': 'Public' };
    expect((await page.submit(['form/rename'], typed)).status).to.equal(303);
    expect((await bo.api.get('/projects/1/2t0')).body).to.deep.include({
      descr: 'Walk',
      notes: 'Public',
      labels: ['soon'],
    });
    expect((await bo.api.get('/projects/1/history')).text).not.to.include('Secret');
  });

  async function moveWithNotes(mine, theirs) {
    await ana.api.patch('/projects/1/1t0', { notes: 'Ferry\nTent\nGas' });
    const page = await ana.oldPage('/projects/1/1t0?edit=notes');
    await bo.api.patch('/projects/1/1t0', { notes: theirs });
    const notes = { 'text.notes': mine, 'was.notes': 'Ferry\nTent\nGas' };
    return page.submit(['form/rename'], { 'text.descr': 'Trip #Private', ...notes });
  }

  it('merges the notes of a task that its title moves', async () => {
    await moveWithNotes('Secret\nTent\nGas', 'Ferry\nTent\nCoal');
    expect((await ana.api.get('/projects/2/1t0')).body.notes).to.equal('Secret\nTent\nCoal');
  });

  it('offers a choice between lines of a task that its title moves', async () => {
    const { text } = await moveWithNotes('Secret\nHut\nGas', 'Bus\nInn\nGas');
    const wayOn = formsIn(server.url, ana, '/projects/1/1t0', text);
    expect((await wayOn.submit(['Keep both'])).status).to.equal(303);
    expect((await ana.api.get('/projects/2/1t0')).body.notes).to.equal(
      'Secret\nHut\nBus\nInn\nGas',
    );
    expect((await bo.api.get('/projects/1/history')).text).not.to.include('Secret');
  });

  it('does not reschedule a repeat that has moved on', async () => {
    await ana.api.patch('/projects/1/1t0', { due: '2020-01-01', repeat: 'FREQ=YEARLY' });
    const page = await ana.oldPage('/today');
    await bo.api.patch('/projects/1/1t0', { completed: true });
    expect((await page.submit(['Reschedule'])).status).to.equal(409);

    await ana.api.patch('/projects/1/1t0', { due: '2020-01-01' });
    expect((await (await ana.oldPage('/today')).submit(['Reschedule'])).status).to.equal(303);
  });

  it('is sent on to a task that has moved, if its user may see it there', async () => {
    await ana.api.run(['task/move', { tid: '1t0', pid: '2' }]);
    const goneTo = ({ status, headers }) => `${status} ${headers.location}`;
    expect(goneTo(await ana.page('/projects/1/1t0?view=board'))).to.equal(
      '303 /projects/2/1t0?view=board',
    );
    expect(goneTo(await ana.page('/projects/history/1/1t0'))).to.equal(
      '303 /projects/history/2/1t0',
    );
    expect(goneTo(await bo.page('/projects/1/1t0'))).to.equal('404 undefined');
    expect((await ana.api.get('/projects/1/1t0')).status).to.equal(404);

    // Bo was never in the project that the address names.
    await ana.api.run(['task/move', { tid: '2t0', pid: '1' }]);
    expect(goneTo(await bo.page('/projects/2/2t0'))).to.equal('303 /projects/1/2t0');
  });

  it('is refused clearly if what it had seen is damaged', async () => {
    const fields = { _command: 'task/delete', tid: '1t0', _seen: '{"cursors' };
    const { status, text } = await postForm(`${server.url}/projects/1`, fields, ana.headers);
    expect([status, text.includes('Load the page again')]).to.deep.equal([400, true]);
  });
});
