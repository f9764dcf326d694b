import { promisify } from 'node:util';
import { I18nProvider } from '@lingui/react';
import express, { type Request, type Response } from 'express';
import type { ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { i18nFor } from '../../client/domain/messages/i18n';
import type { Language } from '../../client/domain/messages/languages';
import { wordRefusal } from '../../client/domain/messages/wordRefusal';
import type { Feedback } from '../../client/domain/people/account';
import { englishRefusal, type Reason } from '../../client/domain/refusal';
import type { PostedForm } from '../../client/store/screen/postedForm';
import { BasePath } from '../../client/ui/Link';
import { NoAccountYet } from '../accounts/caller';
import type { Settings } from '../base/settings';
import { loadLanguageOf } from '../http/language';
import { refuseCrossSite } from '../http/origins';
import { explain } from '../http/problems';
import { sendReply } from '../http/reply';
import { allowStyles } from '../http/security';
import type { Site } from '../http/site';
import { documentFor, type PageContent } from './document';
import { FailurePage, SetupHint } from './FailurePage';
import { mayLackStyles, stylesFor } from './firstStyles';

/** The limit fits the longest description twice, old and new, with every byte percent-encoded. */
const readBody: (request: Request, response: Response) => Promise<void> = promisify(
  express.text({ type: 'application/x-www-form-urlencoded', limit: '4mb' }),
);

/** Sends pages and receives forms. No cache may keep any of these replies. */
export class Pages {
  private readonly settings: Settings;
  private readonly site: Site;

  constructor(settings: Settings, site: Site) {
    this.settings = settings;
    this.site = site;
  }

  /** Returns the body of a form post, or undefined if the request only asks for the page. */
  async receive(request: Request, response: Response): Promise<string | undefined> {
    if (request.method === 'GET' || request.method === 'HEAD') return undefined;
    if (request.method !== 'POST') {
      response.set('Allow', 'GET, HEAD, POST');
      throw englishRefusal(
        405,
        'request.wrongMethod',
        `A page does not take ${request.method}. The REST API is under /data/v2.`,
      );
    }
    refuseCrossSite(this.settings, request);
    await readBody(request, response);
    if (typeof request.body === 'string') return request.body;
    throw englishRefusal(
      415,
      'request.notForm',
      'A page takes only form posts. The REST API is under /data/v2.',
    );
  }

  send(response: Response, { status, ...content }: PageContent & { status: number }): void {
    const headers = {
      'Content-Type': 'text/html; charset=utf-8',
      'Cache-Control': 'private, no-store',
    };
    const { styleRules } = this.site;
    const styles =
      styleRules && mayLackStyles(response.req) ? stylesFor(content.markup, styleRules) : '';
    if (styles) allowStyles(response, styles);
    sendReply(response, {
      status,
      headers,
      body: documentFor(this.site, this.settings.basePath, content, styles),
    });
  }

  /** Sends a page that has no store and no script, and so needs no database. */
  async sendAlone(response: Response, status: number, page: ReactNode): Promise<void> {
    const language = await loadLanguageOf(response.req);
    const markup = renderToStaticMarkup(
      <I18nProvider i18n={i18nFor(language)}>
        <BasePath value={this.settings.basePath}>
          <main>{page}</main>
        </BasePath>
      </I18nProvider>,
    );
    this.send(response, { status, markup, language });
  }

  fail(response: Response, error: unknown, texts: string[] = []): Promise<void> {
    const reason = explain(error, response);
    const Page = error instanceof NoAccountYet ? SetupHint : FailurePage;
    return this.sendAlone(response, reason.status, <Page reason={reason} texts={texts} />);
  }

  redirect(response: Response, path: string, status = 303): void {
    response.set('Cache-Control', 'no-store').redirect(status, this.settings.basePath + path);
  }
}

export function fieldsIn(body: string): Partial<Record<string, string>> {
  return Object.fromEntries(new URLSearchParams(body));
}

/** Secrets never come back in a page, and a text that has a draft comes back as that. */
const NOT_HANDED_BACK = /password|token|secret|^code$|^(text|was)\./i;

/** Returns the fields with which a refused form comes back. */
export function fieldsToHandBack(fields: PostedForm): PostedForm {
  return Object.fromEntries(Object.entries(fields).filter(([name]) => !NOT_HANDED_BACK.test(name)));
}

export function complaint(reason: Reason, language: Language): Feedback {
  return { isError: true, text: wordRefusal(reason, language) };
}
