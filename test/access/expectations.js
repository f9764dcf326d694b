import { props, todo, xmlBody } from '../support/caldav.js';

// Who may do what. `f` holds the ids of a fresh project, which the owner shares with an editor and a viewer.

/** The outcome for: anonymous, a stranger (who is the administrator), viewer, editor, owner, the owner's read-only token. */
export const OPEN = 'ok ok ok ok ok ok';
const SIGNED_IN = '401 ok ok ok ok ok';
const OWN_WRITE = '401 ok ok ok ok 403';
const READ = '401 404 ok ok ok ok';
const MEMBER_WRITE = '401 404 ok ok ok 403';
const EDIT = '401 404 403 ok ok 403';
const OWN = '401 404 403 403 ok 403';
const OWNER_READS = '401 404 403 403 ok ok';
/** The comment is the owner's. */
const AS_AUTHOR = OWN;
const NOT_BY_TOKEN = OWN_WRITE;
const NOT_FOR_OTHER_TOKENS = OWN_WRITE;
const ON_LABEL = '401 404 404 ok ok 403';

const both = (pattern, ...rest) => ({ [`PUT ${pattern}`]: rest, [`PATCH ${pattern}`]: rest });

/** Each with a body, and with the ids that replace those of `f` in its path. */
export const API = {
  'GET /projects': [SIGNED_IN],
  'POST /projects': [OWN_WRITE, () => ({ name: 'x' })],
  'GET /projects/:pid': [READ],
  'POST /projects/:pid': [EDIT, () => ({ descr: 'x' })],
  ...both('/projects/:pid', EDIT, () => ({ name: 'x' })),
  'DELETE /projects/:pid': [OWN],
  'GET /projects/:pid/sections': [READ],
  'POST /projects/:pid/sections': [EDIT, () => ({ name: 'x' })],
  'GET /projects/:pid/sections/:sid': [READ],
  ...both('/projects/:pid/sections/:sid', EDIT, () => ({ name: 'x' })),
  'DELETE /projects/:pid/sections/:sid': [EDIT],
  'GET /projects/:pid/members': [READ],
  'POST /projects/:pid/members': [OWN, (f) => ({ email: f.guest, role: 'owner' })],
  'DELETE /projects/:pid/members/:uid': [OWN],
  'GET /projects/:pid/webhooks': [OWNER_READS],
  'POST /projects/:pid/webhooks': [OWN, (f) => ({ url: f.receiver, active: false })],
  'GET /projects/:pid/webhooks/:wid': [OWNER_READS],
  ...both('/projects/:pid/webhooks/:wid', OWN, () => ({ events: ['task.reopened'] })),
  'DELETE /projects/:pid/webhooks/:wid': [OWN],
  'POST /projects/:pid/webhooks/:wid/test': [OWN],
  'POST /projects/:pid/webhooks/:wid/deliveries/:did/resend': [OWN],
  'GET /projects/:pid/:tid': [READ],
  ...both('/projects/:pid/:tid', EDIT, () => ({ completed: true })),
  'DELETE /projects/:pid/:tid': [EDIT],
  'GET /projects/:pid/history': [READ],
  'GET /projects/:pid/:tid/history': [READ],
  'GET /projects/:pid/:tid/reactions': [READ],
  'GET /projects/:pid/:tid/reminder': [READ],
  'GET /projects/:pid/:tid/comments': [READ],
  'POST /projects/:pid/:tid/comments': [EDIT, () => ({ body: 'x' })],
  'GET /projects/:pid/:tid/comments/:cid': [READ],
  ...both('/projects/:pid/:tid/comments/:cid', AS_AUTHOR, () => ({ body: 'x' })),
  'DELETE /projects/:pid/:tid/comments/:cid': [AS_AUTHOR],
  'GET /projects/:pid/:tid/attachments': [READ],
  'POST /projects/:pid/:tid/attachments': [EDIT, () => 'x'],
  'GET /projects/:pid/:tid/attachments/:aid': [READ],
  'DELETE /projects/:pid/:tid/attachments/:aid': [EDIT],
  'GET /tasks': [SIGNED_IN],
  'GET /tasks/:tid': [READ],
  'POST /tasks/quick': [EDIT, ({ pid }) => ({ pid, text: 'x tomorrow' })],
  'POST /history/revert': [EDIT, (f) => ({ id: f.entry })],
  'GET /sources': [SIGNED_IN],
  // A token reaches only its own changes, and anyone else finds none under the owner's.
  'GET /sources/:via/revert': [NOT_FOR_OTHER_TOKENS],
  'POST /sources/:via/revert': [NOT_FOR_OTHER_TOKENS, (f) => ({ since: f.future })],
  'GET /changes': [SIGNED_IN],
  'POST /changes': [SIGNED_IN, () => ({})],
  'DELETE /trash': [OWN_WRITE],
  'GET /trash': [SIGNED_IN],
  'POST /trash/projects/:pid/restore': [OWN, undefined, (f) => ({ pid: f.trashedPid })],
  'DELETE /trash/projects/:pid': [OWN, undefined, (f) => ({ pid: f.trashedPid })],
  'POST /trash/tasks/:tid/restore': [EDIT, undefined, (f) => ({ tid: f.trashedTid })],
  'DELETE /trash/tasks/:tid': [EDIT, undefined, (f) => ({ tid: f.trashedTid })],
  'POST /commands': [OWN_WRITE, () => ({ commands: [] })],
  'POST /pull': [
    SIGNED_IN,
    ({ pid, tid }) => ({
      epoch: null,
      cursors: { [pid]: 0 },
      wants: [
        { kind: 'task', tid },
        { kind: 'list', pid, show: 'all', after: '', limit: 9 },
        { kind: 'openLists', lists: [{ pid, after: '', limit: 9 }] },
        {
          kind: 'query',
          query: { pid, show: 'all', sort: 'manual', zone: 'UTC' },
          after: '',
          limit: 9,
        },
        { kind: 'trend', pid, today: '2030-01-01', zone: 'UTC' },
        { kind: 'trash', after: '', limit: 9 },
        { kind: 'history', pid, before: '', isBrief: false },
        { kind: 'history', pid, tid, before: '', isBrief: false },
        { kind: 'notifications', before: 0 },
      ],
    }),
  ],
  'GET /events': [SIGNED_IN],
  'GET /me': [SIGNED_IN],
  ...both('/me', OWN_WRITE, () => ({ theme: 'dark' })),
  'GET /status': ['401 ok 403 403 403 403'],
  'GET /me/account': [SIGNED_IN],
  'GET /notifications': [SIGNED_IN],
  'GET /export': [SIGNED_IN],
  'GET /imports': [SIGNED_IN],
  'POST /imports': [OWN_WRITE, () => 'A task'],
  'POST /imports/uploads': [OWN_WRITE, () => 'A task'],
  'GET /imports/held': [SIGNED_IN],
  'POST /imports/held': ['401 400 400 400 400 403'],
  'DELETE /imports/:iid': ['401 404 404 404 ok 403'],
  'GET /me/push': [SIGNED_IN],
  // These two are sent incomplete.
  'POST /me/push': ['401 400 400 400 400 403', () => ({})],
  'DELETE /me/push': ['401 400 400 400 400 403'],
  'POST /me/feed': [NOT_BY_TOKEN],
  'DELETE /me/feed': [NOT_BY_TOKEN],
  // Without its key.
  'GET /calendar.ics': ['404 404 404 404 404 404'],
  'GET /openapi.json': [SIGNED_IN],
};

/** Those outside the API, without single sign-on and without a good link. */
export const OTHER_ROUTES = {
  'GET /healthz': OPEN,
  // A session does not count here, and the token's GET is not part of the protocol.
  'ALL /mcp': '401 401 401 401 401 405',
  'GET /metrics': '401 ok 403 403 403 403',
  'ALL /login': 'ok 303 303 303 303 303',
  'ALL /setup': '403 403 403 403 403 403',
  'ALL /welcome': '403 403 403 403 403 403',
  'ALL /login/code': OPEN,
  'ALL /login/forgot': OPEN,
  'ALL /unsubscribe': '403 403 403 403 403 403',
  'GET /login/sso': '404 404 404 404 404 404',
  'GET /login/sso/callback': '400 400 400 400 400 400',
  'POST /logout': '303 303 303 303 303 303',
};

const ANY_PAGE = '303 ok ok ok ok ok';
const PROJECT_PAGE = '303 404 ok ok ok ok';
const each = (patterns, expected) =>
  Object.fromEntries(patterns.map((pattern) => [pattern, expected]));
const ACROSS = ['/logbook', '/today', '/upcoming', '/search', '/tasks'];

export const PAGES = {
  ...each(
    [
      '/',
      '/projects',
      '/projects/newProject',
      '/projects/allProjects',
      '/labels',
      '/add',
      '/folders',
      '/trash',
      '/settings',
      '/settings/takeBack',
      '/notifications',
      '/import',
      ...ACROSS,
    ],
    ANY_PAGE,
  ),
  '/projects/history/:pid/:tid?': PROJECT_PAGE,
  '/projects/exportProject/:pid': PROJECT_PAGE,
  '/projects/copyProject/:pid': PROJECT_PAGE,
  '/folders/:pid': PROJECT_PAGE,
  ...each(['/projects/:pid', '/projects/:pid/:tid', '/projects/shareProject/:pid'], PROJECT_PAGE),
  ...each(
    ACROSS.map((page) => `${page}/:tid`),
    PROJECT_PAGE,
  ),
  '/projects/editProject/:pid': '303 404 404 ok ok ok',
  '/projects/webhooks/:pid': '303 404 404 404 ok ok',
  '/settings/server': '303 ok 404 404 404 404',
  '/login/code': OPEN,
  '/login/forgot': OPEN,
  '/*': '303 404 404 404 404 404',
  '/login': OTHER_ROUTES['ALL /login'],
  '/setup': OTHER_ROUTES['ALL /setup'],
  '/welcome': OTHER_ROUTES['ALL /welcome'],
};

const project =
  (more) =>
  ({ pid }) => ({ pid, ...more });
const section =
  (more) =>
  ({ pid, sid }) => ({ pid, sid, ...more });
const task =
  (more) =>
  ({ tid }) => ({ tid, ...more });

const AS_MAKER = '401 404 404 404 ok 403';

export const COMMANDS = {
  'project/create': [OWN_WRITE, (f) => ({ pid: f.newId, name: 'x' })],
  'project/edit': [EDIT, project({ name: 'x' })],
  'project/archive': [EDIT, project({ archived: true })],
  'project/move': [MEMBER_WRITE, project()],
  'project/duplicate': [MEMBER_WRITE, (f) => ({ pid: f.pid, copy: f.newId })],
  'project/delete': [OWN, project()],
  'project/restore': [OWN, (f) => ({ pid: f.trashedPid })],
  'project/purge': [OWN, (f) => ({ pid: f.trashedPid })],
  // Its owner can sign in, so not even the administrator finds it.
  'project/handOver': ['401 404 404 404 404 403', (f) => ({ pid: f.pid, uid: f.uid })],
  'member/set': [OWN, (f) => ({ pid: f.pid, email: f.guest, role: 'owner' })],
  'member/remove': [OWN, (f) => ({ pid: f.pid, uid: f.uid })],
  'section/create': [EDIT, (f) => ({ pid: f.pid, sid: f.newId, name: 'x' })],
  'section/rename': [EDIT, section({ name: 'x' })],
  'section/move': [EDIT, section()],
  'section/delete': [EDIT, section()],
  'section/restore': [EDIT, (f) => ({ pid: f.pid, sid: f.deletedSid })],
  'task/create': [EDIT, (f) => ({ pid: f.pid, tid: f.newId, descr: 'x' })],
  'task/edit': [EDIT, task({ descr: 'x' })],
  'task/schedule': [EDIT, task({ day: null })],
  'task/label': [EDIT, task({ add: 'x' })],
  'task/block': [EDIT, (f) => ({ tid: f.tid, remove: f.trashedTid })],
  'task/duplicate': [EDIT, (f) => ({ tid: f.tid, copy: f.newId })],
  'task/complete': [EDIT, task()],
  'task/reopen': [EDIT, task()],
  'task/rewind': [EDIT, task({ due: '2030-01-01', repeat: 'FREQ=DAILY' })],
  'task/move': [EDIT, (f) => ({ tid: f.tid, section: f.sid })],
  'task/delete': [EDIT, task()],
  'task/restore': [EDIT, (f) => ({ tid: f.trashedTid })],
  'task/purge': [EDIT, (f) => ({ tid: f.trashedTid })],
  // It is finished already, and nobody can take its projects over.
  'import/finish': ['401 404 404 404 404 403', ({ iid }) => ({ iid })],
  'trash/empty': [OWN_WRITE, () => ({})],
  'comment/create': [EDIT, (f) => ({ tid: f.tid, cid: f.newId, body: 'x' })],
  'comment/edit': [AS_AUTHOR, (f) => ({ tid: f.tid, cid: f.cid, body: 'x' })],
  'comment/delete': [AS_AUTHOR, (f) => ({ tid: f.tid, cid: f.cid })],
  'comment/restore': [AS_AUTHOR, (f) => ({ tid: f.tid, cid: f.deletedCid, body: 'x' })],
  'reaction/set': [EDIT, (f) => ({ tid: f.tid, cid: f.cid, emoji: '👍', isOn: true })],
  // Nobody can claim a file that is attached already.
  'attachment/add': ['401 404 403 404 404 403', (f) => ({ tid: f.tid, aid: f.aid, name: 'x' })],
  'attachment/delete': [EDIT, (f) => ({ tid: f.tid, aid: f.aid })],
  'reminder/set': [MEMBER_WRITE, task({ minutes: 5 })],
  'notification/read': [OWN_WRITE, () => ({ upTo: 1 })],
  'label/rename': [ON_LABEL, (f) => ({ name: f.label, to: f.newId })],
  'label/delete': [ON_LABEL, (f) => ({ name: f.label })],
  'label/restore': [OWN_WRITE, (f) => ({ name: f.label })],
  'label/color': [OWN_WRITE, (f) => ({ name: f.label, color: 'red' })],
  'filter/create': [OWN_WRITE, (f) => ({ fid: f.newId, name: 'x', path: '/' })],
  'filter/edit': [AS_MAKER, (f) => ({ fid: f.pid, path: '/today' })],
  'filter/delete': [AS_MAKER, (f) => ({ fid: f.pid })],
  'folder/create': [OWN_WRITE, (f) => ({ fid: f.newId, name: 'x', projects: [f.pid] })],
  'folder/rename': [AS_MAKER, (f) => ({ fid: f.pid, name: 'x' })],
  'folder/move': [AS_MAKER, (f) => ({ fid: f.pid })],
  'folder/delete': [AS_MAKER, (f) => ({ fid: f.pid })],
  'view/foldFolder': [OWN_WRITE, (f) => ({ fid: f.pid, isFolded: true })],
  'project/setFolder': [MEMBER_WRITE, project({ fid: null })],
  'view/remember': [OWN_WRITE, (f) => ({ pid: f.pid, query: 'view=board' })],
  'view/foldSection': [OWN_WRITE, (f) => ({ sid: f.newId, isFolded: true })],
  'day/order': [OWN_WRITE, (f) => ({ day: '2030-01-01', tids: [f.tid] })],
  'settings/edit': [OWN_WRITE, () => ({ theme: 'dark' })],
  'settings/detectZone': [OWN_WRITE, () => ({ zone: 'UTC' })],
};

const ADMIN = '303 ok 403 403 403 403';
const OWNER_FORM = '303 404 403 403 ok 403';
const webhook =
  (more) =>
  ({ pid, wid, did }) => ({ pid, wid, did, ...more });
const INCOMPLETE = '303 400 400 400 400 403';

/** The forms of the settings page. Those sent incomplete show who gets as far as the check of values. */
export const ACCOUNT_FORMS = {
  createFeed: ['303 ok ok ok ok 403'],
  revokeFeed: ['303 ok ok ok ok 403'],
  editDetails: [INCOMPLETE],
  changePassword: [INCOMPLETE],
  beginSecondFactor: [INCOMPLETE],
  confirmSecondFactor: ['303 409 409 409 409 403'],
  changeSecondFactor: [INCOMPLETE],
  linkSignOn: [INCOMPLETE],
  unlinkSignOn: [INCOMPLETE],
  addToken: ['303 ok ok ok ok 403', () => ({ name: 'x' })],
  connectDevice: ['303 ok ok ok ok 403', () => ({ name: 'x' })],
  revoke: ['303 404 404 404 404 403', (f) => ({ id: f.guestSession })],
  stopWebhook: ['303 404 404 404 ok 403', webhook()],
  addUser: [ADMIN, (f) => ({ email: `${f.newId}@example.com` })],
  resetUser: [ADMIN, (f) => ({ uid: f.uid })],
  disableUser: [ADMIN, (f) => ({ uid: f.uid })],
  enableUser: [ADMIN, (f) => ({ uid: f.uid })],
  connectNtfy: ['303 ok ok ok ok 403', (f) => ({ url: f.receiver })],
  disconnectNtfy: ['303 ok ok ok ok 403'],
  addWebhook: [OWNER_FORM, (f) => ({ pid: f.pid, url: f.receiver, 'task.reopened': 'on' })],
  changeWebhook: [OWNER_FORM, webhook({ active: 'true' })],
  testWebhook: [OWNER_FORM, webhook()],
  resendDelivery: [OWNER_FORM, webhook()],
  deleteWebhook: [OWNER_FORM, webhook()],
  revertEntry: ['303 404 403 ok ok 403', (f) => ({ id: f.entry })],
  revertSource: ['303 ok ok ok ok 403', (f) => ({ via: f.via, since: f.future, until: f.future })],
  handOver: ['303 404 403 403 403 403', (f) => ({ pid: f.pid, uid: f.uid })],
};

const IN_A_LIST = (method, expected, body) => [expected, method, 'list', body];
const ON_A_FILE = (method, expected, body) => [expected, method, 'file', body];

/** Each has its method, what it is sent to, and its body. */
export const CALDAV = {
  'OPTIONS of a list': IN_A_LIST('OPTIONS', OPEN),
  'GET of a list': IN_A_LIST('GET', READ),
  'PROPFIND of the home': [SIGNED_IN, 'PROPFIND', 'home'],
  'PROPFIND of a list': IN_A_LIST('PROPFIND', READ),
  'REPORT of a sync': IN_A_LIST('REPORT', READ, () =>
    xmlBody('sync-collection', props('C:calendar-data')),
  ),
  'REPORT of a query': IN_A_LIST('REPORT', READ, () =>
    xmlBody('C:calendar-query', props('C:calendar-data')),
  ),
  'REPORT of some files': IN_A_LIST('REPORT', READ, (f) =>
    xmlBody('C:calendar-multiget', `${props('C:calendar-data')}<href>${f.tid}.ics</href>`),
  ),
  'GET of a file': ON_A_FILE('GET', READ),
  'HEAD of a file': ON_A_FILE('HEAD', READ),
  'PROPFIND of a file': ON_A_FILE('PROPFIND', READ),
  'PUT of a file': ON_A_FILE('PUT', EDIT, (f) => todo(`${f.tid}@lockstep`, `SUMMARY:${f.newId}`)),
  'PUT of a new file': [EDIT, 'PUT', 'newFile', (f) => todo(f.newId)],
  'PROPPATCH of a list': IN_A_LIST('PROPPATCH', EDIT, (f) =>
    xmlBody('propertyupdate', `<set><prop><displayname>${f.newId}</displayname></prop></set>`),
  ),
  'MKCALENDAR of a list': [OWN_WRITE, 'MKCALENDAR', 'newList'],
  'MKCOL of a list': [
    OWN_WRITE,
    'MKCOL',
    'newList',
    () => xmlBody('mkcol', '<set><prop><resourcetype><C:calendar/></resourcetype></prop></set>'),
  ],
  'MOVE of a file': ON_A_FILE('MOVE', EDIT),
  'DELETE of a file': ON_A_FILE('DELETE', EDIT),
  'DELETE of a list': IN_A_LIST('DELETE', OWN),
};

const TOOL_READS = '401 no ok ok ok ok';
const TOOL_EDITS = '401 no no ok ok no';
const TOOL_OWN = '401 ok ok ok ok no';
const tasks = ({ tid }) => ({ tasks: [tid] });

/** A tool that refuses says so in its result, which counts as "no". */
export const MCP_TOOLS = {
  get_overview: [TOOL_READS, (f) => ({ project: f.pid })],
  find_tasks: [SIGNED_IN, () => ({ words: 'zeb' })],
  get_task: [TOOL_READS, (f) => ({ task: f.tid })],
  get_history: [TOOL_READS, (f) => ({ task: f.tid })],
  add_tasks: [TOOL_EDITS, (f) => ({ project: f.pid, tasks: [{ text: 'x' }] })],
  update_tasks: [TOOL_EDITS, (f) => ({ tasks: [{ task: f.tid, notes: f.newId }] })],
  complete_tasks: [TOOL_EDITS, tasks],
  reopen_tasks: [TOOL_EDITS, tasks],
  move_tasks: [TOOL_EDITS, (f) => ({ tasks: [f.tid], section: f.sid })],
  trash_tasks: [TOOL_EDITS, tasks],
  add_comment: [TOOL_EDITS, (f) => ({ task: f.tid, text: 'x' })],
  create_project: [TOOL_OWN, () => ({ name: 'x' })],
  add_sections: [TOOL_EDITS, (f) => ({ project: f.pid, sections: [f.newId] })],
  take_back_changes: [TOOL_OWN, (f) => ({ since: f.future, apply: true })],
};
