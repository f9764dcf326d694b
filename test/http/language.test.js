import { expect } from 'chai';
import { IMPORT_PATH } from '../../client/domain/paths.ts';
import { postForm, request } from '../support/client.js';
import { zipOf } from '../support/imports.js';
import { startServer } from '../support/server.js';

describe('the language of a page', () => {
  let api, url;
  beforeEach(async () => ({ api, url } = await startServer()));

  const languageOf = async (asked) => {
    const { text } = await request(`${url}/today`, { headers: { 'Accept-Language': asked } });
    return /<html lang="(.*?)"/.exec(text)[1];
  };

  it("is each browser's own, also when they ask at once", async () => {
    const asked = ['en-XA', 'en-GB,en;q=0.9', 'tlh,en-XA;q=0.5', 'tlh'];
    expect(await Promise.all(asked.map(languageOf))).to.deep.equal(['en-XA', 'en', 'en-XA', 'en']);
  });

  it("is the user's choice, until that is taken away", async () => {
    expect((await api.patch('/me', { language: 'en-XA' })).body.language).to.equal('en-XA');
    expect(await languageOf('en')).to.equal('en-XA');
    await api.patch('/me', { language: null });
    expect(await languageOf('en')).to.equal('en');
  });

  it('words the history for a page and a tab, but not for a program', async () => {
    const { uid } = (await api.patch('/me', { language: 'en-XA' })).body;
    await api.seed('1', 'Home', ['Milk']);
    await api.delete('/projects/1/1t0');
    const seen = { epoch: null, cursors: {}, pid: '1' };
    const commands = [
      { id: 'late-rename', type: 'task/edit', args: { tid: '1t0', descr: 'Tea' }, seen },
    ];
    const explain = async (headers) =>
      (await api.post('/commands', { commands }, headers)).body.results[0].meanwhile.text;
    expect(await explain({ 'Lockstep-User': uid })).to.equal('Ŷōũ ďēĺēţēď “Milk”');
    expect(await explain()).to.equal('You deleted “Milk”');
    expect((await request(`${url}/projects/history/1`)).text).to.include('Ŷōũ ďēĺēţēď “Milk”');
  });

  it("words an import's warnings and problems for the page, but not for a program", async () => {
    const { uid } = (await api.patch('/me', { language: 'en-XA' })).body;
    const body = await zipOf({ 'list.csv': 'Task,Due\nMilk,03/04/2030\nTea,soonish' });
    const send = async (path) => (await api.upload(path, body)).body;
    const { upload } = await send('/imports/uploads');
    const page = async (query) =>
      (await request(`${url}${IMPORT_PATH}?upload=${upload}${query}`)).text;

    expect(await page(''))
      .to.include('list.csv: Ĺĩńē 2: ţĥē ćōĺũḿń “Due”')
      .and.include('Ćĥōōśē ţĥē ďàţē ōŕďēŕ');
    expect((await send('/imports')).detail).to.equal(
      'list.csv: Line 2: the column “Due” does not show whether “03/04/2030” has the day or the month first. Give dateOrder: dmy or mdy.',
    );

    const warning = 'list.csv: Due “soonish” ōƒ “Tea” ŵàś ńōţ';
    expect(await page('&dateOrder=dmy')).to.include(warning);
    const forTab = await api.get(`/imports/held?upload=${upload}&dateOrder=dmy`, {
      'Lockstep-User': uid,
    });
    expect(forTab.body.report.warnings[0].message).to.include(warning);
    expect((await send('/imports?dateOrder=dmy')).warnings).to.deep.equal([
      {
        line: 3,
        message: 'list.csv: Due “soonish” of “Tea” was not understood, and is in the notes.',
      },
    ]);
  });

  it('must be a language tag', async () => {
    const { status, body } = await api.patch('/me', { language: '"><b>' });
    expect([status, body.errors[0].field]).to.deep.equal([400, 'language']);
  });

  it('holds for a refusal, which a program gets in English and with its code', async () => {
    await api.patch('/me', { language: 'en-XA' });
    const { text } = await postForm(`${url}/today`, {
      _command: 'task/complete',
      _args: '{"tid":"9"}',
    });
    expect(text).to.include('Ţĥàţ ţàśķ ďōēś ńōţ ēxĩśţ');

    const { body } = await api.get('/projects/9');
    expect(body).to.deep.include({
      code: 'project.notFound',
      values: {},
      detail: 'That project does not exist, or has been deleted.',
    });
  });

  it('holds on the page of a failure', async () => {
    const headers = { 'Accept-Language': 'en-XA' };
    const { status, text } = await request(`${url}/today`, { method: 'PUT', headers });
    expect(status).to.equal(405);
    expect(text).to.include('Ţĥàţ ďĩď ńōţ ŵōŕķ');
  });
});
