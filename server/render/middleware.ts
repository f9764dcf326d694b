import type { Request, RequestHandler, Response } from 'express';
import { ENGLISH } from '../../client/domain/messages/languages';
import { loginPath, OFFLINE_PAGE_PATH } from '../../client/domain/paths';
import { loadAllCode } from '../../client/routes';
import { admit, identify } from '../accounts/caller';
import { isMultipart } from '../http/incomingFiles';
import { noteForLog } from '../http/observe';
import { refuseCrossSite } from '../http/origins';
import type { Site } from '../http/site';
import { findPostedTexts, readFormPost } from './formPost';
import { fieldsIn, Pages } from './pages';
import { renderPage, type Outcome } from './renderPage';
import type { PageServices } from './services';
import { takeForm, type Posted } from './takeForm';

/** Renders pages, and takes the forms that are posted to them. */
export function pageMiddleware(services: PageServices, site: Site): RequestHandler {
  const pages = new Pages(services.settings, site);
  void loadAllCode();

  async function receive(request: Request, response: Response): Promise<Posted | undefined> {
    if (request.method === 'POST' && isMultipart(request)) {
      refuseCrossSite(services.settings, request);
      return 'files';
    }
    const body = await pages.receive(request, response);
    if (body === undefined) return undefined;
    const fields = fieldsIn(body);
    return fields._action ? { fields } : { fields, post: readFormPost(body) };
  }

  return async (request, response) => {
    // The path gets exactly one leading slash, so that a redirect to it stays on this site.
    const path = request.originalUrl.replace(/^[/\\]*/, '/');
    noteForLog(response, { route: 'page' });
    let posted: Posted | undefined;
    const post = () => (typeof posted === 'object' ? posted.post : undefined);
    try {
      if (path === OFFLINE_PAGE_PATH) {
        pages.send(response, { status: 200, markup: '', language: ENGLISH, state: null });
        return;
      }
      posted = await receive(request, response);
      const visitor = await identify(services, request);
      // A posted form is not redirected to the sign-in page, which would lose its text or files.
      if (visitor === 'stranger' && !post() && posted !== 'files') {
        pages.redirect(response, loginPath(path));
        return;
      }
      const caller = await admit(services, visitor, response);
      const outcome: Outcome | string = posted
        ? await takeForm({ services, caller, request, response }, posted, path)
        : {};
      if (typeof outcome === 'string') {
        pages.redirect(response, outcome);
        return;
      }
      const page = await renderPage(services, request, caller, path, outcome);
      // A 307 posts a refused form again to its page's new address, which then shows its text.
      if (typeof page === 'string') pages.redirect(response, page, outcome.refused ? 307 : 303);
      else pages.send(response, page);
    } catch (error) {
      const form = post();
      await pages.fail(response, error, form && findPostedTexts(form));
    }
  };
}
