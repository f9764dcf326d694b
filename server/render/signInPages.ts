import { msg } from '@lingui/core/macro';
import express, { type Request, type RequestHandler, type Response, type Router } from 'express';
import { createElement } from 'react';
import { word } from '../../client/domain/messages/i18n';
import {
  CODE_PATH,
  FORGOT_PATH,
  isLocalPath,
  LOGIN_PATH,
  LOGOUT_PATH,
  SETTINGS_PATH,
  SETUP_PATH,
  SSO_PATH,
  UNSUBSCRIBE_PATH,
  WELCOME_PATH,
} from '../../client/domain/paths';
import type { Feedback } from '../../client/domain/people/account';
import { findAccount } from '../accounts/accounts';
import { admit, identify } from '../accounts/caller';
import {
  cookieOptions,
  HALFWAY_COOKIE,
  readCookie,
  refusePlainHttp,
  SESSION_COOKIE,
  setSessionCookie,
} from '../accounts/cookies';
import { findCredential, redeem } from '../accounts/credentials';
import { requestReset } from '../accounts/mailedLinks';
import {
  choosePassword,
  createFirstAccount,
  enterCode,
  signIn,
  type Admission,
  type Fields,
} from '../accounts/signIn';
import { beginSignOn, CALLBACK_PATH, finishSignOn } from '../accounts/signOn/flow';
import { hasMail } from '../base/settings';
import { writeAs } from '../commands/writePath';
import { readUnsubscribeLink } from '../delivery/mail/unsubscribe';
import { loadLanguageOf } from '../http/language';
import { noteForLog } from '../http/observe';
import { refuseCrossSite } from '../http/origins';
import { explain } from '../http/problems';
import type { Site } from '../http/site';
import { complaint, fieldsIn, fieldsToHandBack, Pages } from './pages';
import { renderSignInPage } from './renderPage';
import type { PageServices } from './services';
import { UnsubscribePage } from './UnsubscribePage';

type Step = (request: Request, response: Response) => Promise<void>;

/** Serves the pages that someone who is not signed in can reach. */
export function signInRouter(services: PageServices, site: Site): Router {
  const { database, settings } = services;
  const pages = new Pages(settings, site);

  const guarded =
    (step: Step): RequestHandler =>
    (request, response) => {
      noteForLog(response, { route: 'entrance' });
      return step(request, response).catch((error: unknown) => pages.fail(response, error));
    };

  function enter(response: Response, { kind, secret }: Admission, next: string) {
    if (kind === 'session') setSessionCookie(settings, response, secret);
    else response.cookie(HALFWAY_COOKIE, secret, cookieOptions(settings, response.req));
    const page = isLocalPath(next) ? next : '/';
    pages.redirect(
      response,
      kind === 'session' ? page : `${CODE_PATH}?next=${encodeURIComponent(page)}`,
    );
  }

  /**
   * Serves a page with one form, which gives a session or a word to show. A single-use link is used up only when the form is sent, so that a
   * link preview cannot spend it.
   */
  const formPage =
    (
      link: 'setup' | 'welcome' | null,
      wayIn: (request: Request, fields: Fields) => Promise<Admission | Feedback>,
    ): Step =>
    async (request, response) => {
      const body = await pages.receive(request, response);
      let [status, feedback] = [200, null as Feedback | null];
      if (body !== undefined) {
        try {
          refusePlainHttp(settings, request);
          const result = await wayIn(request, fieldsIn(body));
          if ('kind' in result) {
            enter(response, result, inQuery(request, 'next'));
            return;
          }
          feedback = result;
        } catch (error) {
          const reason = explain(error, response);
          [status, feedback] = [reason.status, complaint(reason, await loadLanguageOf(request))];
        }
      }
      const linkEmail = link && (await emailOfLink(link, inQuery(request, 'link')));
      const signInOptions = {
        hasSso: settings.oidc !== undefined,
        hasMail: hasMail(settings),
        linkEmail,
      };
      const page = await renderSignInPage(services, request, {
        signInOptions,
        feedback,
        postedForm: feedback?.isError ? fieldsToHandBack(fieldsIn(body ?? '')) : null,
      });
      pages.send(response, { ...page, status: link && linkEmail === null ? 403 : status });
    };

  const emailOfLink = (kind: 'setup' | 'welcome', link: string) =>
    database.read(async ({ db }) => {
      const found = await findCredential(db, kind, link);
      return found ? ((await findAccount(db, 'users.uid', found.uid))?.email ?? '') : null;
    });

  const loginForm = formPage(null, (request, fields) => signIn(services, request, fields));
  const login: Step = async (request, response) => {
    const visitor = await identify(services, request);
    if (
      visitor === 'stranger' ||
      (visitor !== 'locked out' && visitor.credential && request.method === 'POST')
    ) {
      await loginForm(request, response);
      return;
    }
    await admit(services, visitor, response);
    const next = inQuery(request, 'next');
    pages.redirect(response, isLocalPath(next) ? next : '/');
  };

  const forgot = formPage(null, async (request, fields) => {
    await requestReset(services, request, fields);
    const text = msg`If that address has an account, a link is on its way to it.`;
    return { isError: false, text: word(await loadLanguageOf(request), text) };
  });

  /** Mail programs post here in one click. Opening the link only asks, since scanners open links too. */
  const unsubscribe: Step = async (request, response) => {
    const { uid, kind } = await database.read(({ db }) => readUnsubscribeLink(db, request.query));
    const isDone = request.method === 'POST';
    if (isDone)
      await writeAs(database, { uid }, (writer) =>
        writer.run({ type: 'settings/edit', args: { [kind]: 'off' } }),
      );
    await pages.sendAlone(response, 200, createElement(UnsubscribePage, { kind, isDone }));
  };

  const logout: Step = async (request, response) => {
    refuseCrossSite(settings, request);
    const secret = readCookie(request, SESSION_COOKIE);
    if (secret) await database.write(({ db }) => redeem(db, 'session', secret));
    pages.redirect(
      response.clearCookie(SESSION_COOKIE, cookieOptions(settings, request)),
      LOGIN_PATH,
    );
  };

  const beginSso: Step = async (request, response) => {
    const wish = {
      next: inQuery(request, 'next').slice(0, 1_000),
      link: inQuery(request, 'link').slice(0, 100),
    };
    response
      .set('Cache-Control', 'no-store')
      .redirect(303, await beginSignOn(services, response, wish));
  };
  const finishSso: Step = async (request, response) => {
    const { session, next } = await finishSignOn(services, request, response);
    if (session) enter(response, { kind: 'session', secret: session }, next);
    else pages.redirect(response, `${SETTINGS_PATH}#signOn`);
  };

  return express
    .Router()
    .all(LOGIN_PATH, guarded(login))
    .all(
      SETUP_PATH,
      guarded(
        formPage('setup', (request, fields) =>
          createFirstAccount(services, request, fields, inQuery(request, 'link')),
        ),
      ),
    )
    .all(
      WELCOME_PATH,
      guarded(
        formPage('welcome', (request, fields) =>
          choosePassword(services, request, fields, inQuery(request, 'link')),
        ),
      ),
    )
    .all(
      CODE_PATH,
      guarded(formPage(null, (request, fields) => enterCode(services, request, fields))),
    )
    .all(FORGOT_PATH, guarded(forgot))
    .all(UNSUBSCRIBE_PATH, guarded(unsubscribe))
    .post(LOGOUT_PATH, guarded(logout))
    .get(SSO_PATH, guarded(beginSso))
    .get(CALLBACK_PATH, guarded(finishSso));
}

function inQuery({ query }: Request, name: string): string {
  const value = query[name];
  return typeof value === 'string' ? value : '';
}
