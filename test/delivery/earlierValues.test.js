import { expect } from 'chai';
import { httpReceiver } from '../support/receivers.js';
import { describeOnEngines, newDatabase, startServer } from '../support/server.js';

describeOnEngines('the earlier values in a webhook', (engine) => {
  it('are those of the fields that changed, and never from another project', async () => {
    const receiver = await httpReceiver();
    const { api } = await startServer(engine, {
      ...(await newDatabase(engine)),
      WEBHOOK_HOSTS: receiver.host,
    });
    await api.seed('1', 'Team', ['Plan']);
    await api.seed('2', 'Private', ['Secret']);
    await api.post('/projects/1/webhooks', { url: `${receiver.url}/team` });
    await api.patch('/projects/1/1t0', {
      descr: 'Draw',
      due: '2090-01-01',
      labels: ['a'],
      notes: '',
    });
    await api.patch('/projects/2/2t0', { pid: '1', descr: 'Open' });

    const events = (await receiver.waitFor('/team', 2)).map(({ body }) => JSON.parse(body));
    expect(events.map(({ type, data }) => [type, data.previous])).to.deep.equal([
      ['task.updated', { descr: 'Plan', due: null, labels: [] }],
      ['task.created', undefined],
    ]);
    expect(JSON.stringify(events)).not.to.include('Secret');
  });
});
