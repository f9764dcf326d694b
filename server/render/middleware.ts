import type { Request, RequestHandler, Response } from 'express';
import type { AccountAction } from '../../client/domain/account';
import { loginPath, OFFLINE_PAGE_PATH, SETTINGS_PATH } from '../../client/domain/paths';
import { runAccountAction } from '../accounts/actions';
import { admit, identify, refuseReadOnly, type Caller } from '../accounts/caller';
import { setSessionCookie } from '../accounts/cookies';
import { createFirstAccount, type Fields } from '../accounts/signIn';
import { isMultipart } from '../http/incomingFiles';
import { noteForLog } from '../http/observe';
import { refuseCrossSite } from '../http/origins';
import { explain } from '../http/problems';
import type { Site } from '../http/site';
import type { Services } from '../services';
import { attachFromForm } from './fileForms';
import { readFormPost, runFormPost, type FormPost } from './formPost';
import { complaint, fieldsIn, Pages } from './pages';
import { renderPage, type Outcome } from './renderPage';

/** Renders pages, and takes the forms that are posted to them. */
export function pageMiddleware(services: Services, site: Site): RequestHandler {
  const pages = new Pages(services.settings, site);

  /** Each returns what the page must show, or the path to go to instead. */
  async function takeCommandForm(
    response: Response,
    caller: Caller,
    post: FormPost,
    path: string,
  ): Promise<Outcome | string> {
    refuseReadOnly(caller);
    const reason = await runFormPost(services.database, caller.uid, post).catch((error: unknown) =>
      explain(error, response),
    );
    return reason
      ? { status: reason.status, refused: { typed: post.typed, reason } }
      : (post.next ?? path);
  }

  async function takeFileForm(
    request: Request,
    response: Response,
    caller: Caller,
    path: string,
  ): Promise<Outcome | string> {
    refuseCrossSite(services.settings, request);
    refuseReadOnly(caller);
    try {
      await attachFromForm(services, caller.uid, request);
      return path;
    } catch (error) {
      const reason = explain(error, response);
      return { status: reason.status, refused: { typed: null, reason } };
    }
  }

  async function takeAccountForm(
    request: Request,
    response: Response,
    caller: Caller,
    fields: Fields,
  ): Promise<Outcome | string> {
    const action = fields._action as AccountAction;
    try {
      if (action === 'createFirst' && !caller.credential) {
        setSessionCookie(
          services.settings,
          response,
          await createFirstAccount(services, request, fields),
        );
        return SETTINGS_PATH;
      }
      return {
        feedback: {
          action,
          isError: false,
          ...(await runAccountAction(services, request, caller, fields)),
        },
      };
    } catch (error) {
      const reason = explain(error, response);
      return { status: reason.status, feedback: { action, ...complaint(reason, fields) } };
    }
  }

  return async (request, response) => {
    // One leading slash, so that a redirect to this path stays on this site.
    const path = request.originalUrl.replace(/^[/\\]*/, '/');
    noteForLog(response, { route: 'page' });
    let post: FormPost | undefined;
    try {
      if (path === OFFLINE_PAGE_PATH) {
        pages.send(response, { status: 200, markup: '', state: null });
        return;
      }
      const hasFiles = request.method === 'POST' && isMultipart(request);
      const body = hasFiles ? undefined : await pages.receive(request, response);
      const fields = fieldsIn(body ?? '');
      post = body === undefined || fields._action ? undefined : readFormPost(body);

      const visitor = await identify(services, request);
      if (visitor === 'stranger' && !post && !hasFiles) {
        pages.redirect(response, loginPath(path));
        return;
      }
      const caller = await admit(services, visitor, response);
      let outcome: Outcome | string = {};
      if (post) outcome = await takeCommandForm(response, caller, post, path);
      else if (hasFiles) outcome = await takeFileForm(request, response, caller, path);
      else if (fields._action) outcome = await takeAccountForm(request, response, caller, fields);

      if (typeof outcome === 'string') pages.redirect(response, outcome);
      else pages.send(response, await renderPage(services, caller, path, outcome));
    } catch (error) {
      pages.fail(response, error, post?.typed);
    }
  };
}
