import { expect } from 'chai';
import { containsAll, wordsIn } from '../../client/domain/lists/search.ts';
import { renderMarkdown } from '../../client/features/markdown/render.ts';
import { request } from '../support/client.js';
import { startServer } from '../support/server.js';

const UNFOLDING = {
  'a long reference with thousands of uses': `[a]: https://example.com/${'x'.repeat(40_000)}\n\n${'[a] '.repeat(4_900)}`,
  'a reference with a long title': `[a]: /a "${'x'.repeat(50_000)}"\n\n${'[a] '.repeat(12_000)}`,
  'a short text of the same kind': `[a]: /${'x'.repeat(1_000)}\n\n${'[a] '.repeat(250)}`,
  'tables whose rows lack their cells':
    `${'|a'.repeat(256)}\n${'|-'.repeat(256)}\n${'a\n'.repeat(256)}\n`.repeat(60),
};

describe('Markdown that would unfold out of proportion', () => {
  it('is saved, and shown as it was typed', async () => {
    const { url, api } = await startServer();
    await api.seed('1', 'Home', ['Minutes']);
    for (const [name, notes] of Object.entries(UNFOLDING)) {
      await api.run(['task/edit', { tid: '1t0', notes }]);
      const { status, text } = await request(`${url}/projects/1/1t0`);
      expect(status, name).to.equal(200);
      expect(text.length, name).to.be.below(500_000);
      expect(text.includes(`<pre>${notes.replaceAll('"', '&quot;')}</pre>`), name).to.equal(true);
    }
  });

  it('does not include a reference that is used often, or a table with gaps', () => {
    const text = `[a]: https://example.com/${'x'.repeat(100)}\n\n${'[a] '.repeat(15)}`;
    expect(renderMarkdown(text).match(/<a href/g)).to.have.length(15);
    const table = `${'|a'.repeat(8)}\n${'|-'.repeat(8)}\n${'a\n'.repeat(20)}`;
    expect(renderMarkdown(table).match(/<td/g)).to.have.length(160);
  });
});

describe('a long run of accents', () => {
  it('is searched by its first 30, and hides no word beside it', () => {
    for (const pair of ['\u0301\u0323', '\u0301\uFF9E']) {
      const textWith = (count) => `ж${pair.repeat(count)} Café`;
      expect(wordsIn(textWith(49_000))).to.equal(wordsIn(textWith(15)));
      expect(containsAll(textWith(49_000), 'cafe')).to.equal(true);
    }
  });
});
