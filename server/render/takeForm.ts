import type { Request, Response } from 'express';
import { word } from '../../client/domain/messages/i18n';
import { IMPORT_PATH, SETTINGS_PATH } from '../../client/domain/paths';
import type { AccountAction } from '../../client/domain/people/account';
import { heldImportIn } from '../../client/domain/transfer';
import { runAccountAction } from '../accounts/actions';
import { refuseReadOnly, type Caller } from '../accounts/caller';
import { setSessionCookie } from '../accounts/cookies';
import { createFirstAccount, type Fields } from '../accounts/signIn';
import { loadLanguageOf } from '../http/language';
import { explain } from '../http/problems';
import { readProfile } from '../queries/users/users';
import { importHeld } from '../transfer/heldImports';
import { takeFiles } from './fileForms';
import { runFormPost, typingIn, type FormPost, type Typing } from './formPost';
import { isPageAction, PAGE_ACTIONS } from './pageActions';
import { complaint, fieldsToHandBack } from './pages';
import type { Outcome } from './renderPage';
import type { PageServices } from './services';

interface Exchange {
  services: PageServices;
  caller: Caller;
  request: Request;
  response: Response;
}

/** A form posts a command, an `_action` that only the server can do, or files. */
export type Posted = { fields: Fields; post?: FormPost } | 'files';

/** Returns what the page must show, or the path to go to instead. */
export async function takeForm(
  exchange: Exchange,
  posted: Posted,
  path: string,
): Promise<Outcome | string> {
  const outcome = await runForm(exchange, posted, path);
  const isRefused = typeof outcome === 'object' && outcome.status !== undefined;
  return isRefused && posted !== 'files'
    ? { ...outcome, postedForm: fieldsToHandBack(posted.fields) }
    : outcome;
}

function runForm(exchange: Exchange, posted: Posted, path: string): Promise<Outcome | string> {
  const { services, caller, request } = exchange;
  if (posted === 'files')
    return orRefused(exchange, null, () => takeFiles(services, caller.uid, request, path));

  const { post } = posted;
  if (post) {
    return orRefused(exchange, typingIn(post), async () => {
      const refused = await runFormPost(services.database, caller, post, request);
      return refused ? { status: refused.reason.status, refused } : (post.next ?? path);
    });
  }

  if (posted.fields._action !== 'import') return takeAccountForm(exchange, posted.fields);
  return orRefused(exchange, null, async () => {
    await importHeld(
      services,
      caller.uid,
      heldImportIn(new URL(path, 'http://localhost').searchParams),
    );
    return IMPORT_PATH;
  });
}

async function orRefused(
  { caller, response }: Exchange,
  typing: Typing | null,
  work: () => Promise<Outcome | string>,
): Promise<Outcome | string> {
  refuseReadOnly(caller);
  try {
    return await work();
  } catch (error) {
    const reason = explain(error, response);
    return { status: reason.status, refused: { typed: null, ...typing, reason } };
  }
}

async function takeAccountForm(
  { services, caller, request, response }: Exchange,
  fields: Fields,
): Promise<Outcome | string> {
  const action = fields._action as AccountAction;
  const profile = await services.database.read(({ db }) => readProfile({ db, uid: caller.uid }));
  const language = await loadLanguageOf(request, profile.language);
  try {
    if (action === 'createFirst' && !caller.credential) {
      setSessionCookie(
        services.settings,
        response,
        (await createFirstAccount(services, request, fields)).secret,
      );
      return SETTINGS_PATH;
    }
    if (isPageAction(action)) refuseReadOnly(caller);
    const { text, secret } = await (isPageAction(action)
      ? PAGE_ACTIONS[action](services, caller, fields)
      : runAccountAction(services, request, caller, fields));
    return { feedback: { action, isError: false, text: word(language, text), secret } };
  } catch (error) {
    const reason = explain(error, response);
    return { status: reason.status, feedback: { action, ...complaint(reason, language) } };
  }
}
