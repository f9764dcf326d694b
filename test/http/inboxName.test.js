import { expect } from 'chai';
import { request } from '../support/client.js';
import { startServer } from '../support/server.js';

describe("the Inbox's name", () => {
  let api, url, inbox;
  beforeEach(async () => {
    ({ api, url } = await startServer());
    ({ inbox } = (await api.patch('/me', { language: 'en-XA' })).body);
  });

  const addTask = () =>
    api.post('/commands', {
      commands: [{ id: 'add', type: 'task/create', args: { tid: '1', pid: inbox, descr: 'Milk' } }],
    });
  const heading = async () =>
    /<h1.*?<\/h1>/.exec((await request(`${url}/projects/${inbox}`)).text)[0];

  it('is translated on a page, also before it exists, but not for a program', async () => {
    expect(await heading()).to.include('Ĩńƀōx');
    await addTask();
    expect(await heading()).to.include('Ĩńƀōx');
    expect((await api.get(`/projects/${inbox}`)).text).to.include('"name":"Inbox"');
  });

  it('stays English in a filter', async () => {
    await addTask();
    expect((await request(`${url}/tasks?filter=%23Inbox`)).text).to.include('<bdi>Milk</bdi>');
  });

  it('is left as its user renamed it', async () => {
    await addTask();
    await api.patch(`/projects/${inbox}`, { name: 'Loose ends' });
    expect(await heading()).to.include('Loose ends');
  });
});
