import { promisify } from 'node:util';
import express, { type Request, type RequestHandler, type Response } from 'express';
import { OFFLINE_PAGE_PATH } from '../../client/domain/paths';
import { Refusal } from '../../client/domain/refusal';
import { noteForLog } from '../http/observe';
import { explain } from '../http/problems';
import { sendReply } from '../http/reply';
import { crossSiteRefusal, isCrossSite } from '../http/security';
import type { Site } from '../http/site';
import { findLocalUser } from '../queries/users';
import type { Services } from '../services';
import { documentFor } from './document';
import { renderFailure } from './failurePage';
import { readFormPost, runFormPost, type FormPost, type RefusedForm } from './formPost';
import { renderPage } from './renderPage';

/** Room for the longest description twice over, old and new, with every byte percent-encoded. */
const readForm: (request: Request, response: Response) => Promise<void> = promisify(
  express.text({ type: 'application/x-www-form-urlencoded', limit: '4mb' }),
);

/** Renders pages, and takes the forms that are posted to them. */
export function pageMiddleware(services: Services, site: Site): RequestHandler {
  return async (request, response) => {
    // One leading slash, so that a redirect to this path stays on this site.
    const path = request.originalUrl.replace(/^[/\\]*/, '/');
    noteForLog(response, { route: 'page' });
    if (path === OFFLINE_PAGE_PATH) {
      sendPage(response, 200, documentFor(site, '', null));
      return;
    }

    let post: FormPost | undefined;
    try {
      post = await receivePost(request, response);
      const { uid } = await services.database.read(({ db }) => findLocalUser(db));
      let refused: RefusedForm | undefined;
      if (post) {
        const reason = await runFormPost(services.database, uid, post).catch((error: unknown) =>
          explain(error, response),
        );
        if (!reason) {
          response.redirect(303, post.next ?? path);
          return;
        }
        refused = { typed: post.typed, reason };
      }

      const { status, markup, state } = await renderPage(services, uid, path, refused);
      sendPage(response, status, documentFor(site, markup, state));
    } catch (error) {
      const reason = explain(error, response);
      sendPage(response, reason.status, documentFor(site, renderFailure(reason, post?.typed)));
    }
  };
}

async function receivePost(request: Request, response: Response): Promise<FormPost | undefined> {
  if (request.method === 'GET' || request.method === 'HEAD') return undefined;
  if (request.method !== 'POST') {
    response.set('Allow', 'GET, HEAD, POST');
    throw new Refusal(
      405,
      `A page does not take ${request.method}. The REST API is under /data/v2.`,
    );
  }
  if (isCrossSite(request)) throw crossSiteRefusal();
  await readForm(request, response);
  return readFormPost(request.body);
}

function sendPage(response: Response, status: number, body: string): void {
  const headers = {
    'Content-Type': 'text/html; charset=utf-8',
    'Cache-Control': 'private, no-store',
  };
  sendReply(response, { status, headers, body });
}
