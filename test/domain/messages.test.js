import { compileMessage } from '@lingui/message-utils/compileMessage';
import { I18nProvider } from '@lingui/react';
import { expect } from 'chai';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { i18nFor, word } from '../../client/domain/messages/i18n.ts';
import { matchLanguage } from '../../client/domain/messages/languages.ts';
import { Trans } from '../../client/ui/Trans.tsx';

describe('messages', () => {
  const TITLES = ['C:\\xbe\\u0041\\', '{title} and # of {n, plural}', '<b>now</b> <0>or</0> <1/>'];

  it('keep a value as it was typed', () => {
    for (const title of TITLES)
      expect(
        word('en', { id: 'a', message: compileMessage('Added “{title}”'), values: { title } }),
      ).to.equal(`Added “${title}”`);
  });

  it('keep a value as it was typed among elements too', () => {
    for (const title of TITLES) {
      const message = createElement(Trans, {
        id: 'a',
        message: compileMessage('Added <0>{title}</0>'),
        values: { title },
        components: { 0: createElement('i') },
      });
      expect(
        renderToStaticMarkup(createElement(I18nProvider, { i18n: i18nFor('en') }, message)),
      ).to.equal(`Added ${renderToStaticMarkup(createElement('i', null, title))}`);
    }
  });

  it('are in the first language that there is, or else in English', () => {
    expect(matchLanguage([null, 'tlh', 'en-xa', 'en'])).to.equal('en-XA');
    expect(matchLanguage(['en-GB', 'en-XA'])).to.equal('en');
    expect(matchLanguage(['tlh', '*'])).to.equal('en');
  });
});
