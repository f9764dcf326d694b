import { filterParser } from '../../../client/domain/filter/parser.ts';
import { unpackReply } from '../../../client/domain/sync/packedReply.ts';
import { reverseLast, submitForm } from '../../../client/store/changes/commands.ts';
import { traySettled } from '../../../client/store/changes/tray.ts';
import { loadTrash, pull } from '../../../client/store/replica/loading.ts';
import { selectInboxId, selectProfile, selectProjects } from '../../../client/store/selectors.ts';
import { clockTicked, newSession } from '../../../client/store/session/session.ts';
import { createStore } from '../../../client/store/store.ts';
import { Sender } from '../../../client/sync/sender.ts';
import '../../support/rows.js';

await filterParser.load();

const WHOLE_LIST = { kind: 'list', show: 'all', after: '', limit: 500 };
const LOGBOOK = { kind: 'occurrences', after: '' };

/** A tab's real store, which stays open for the whole year. It reaches the server only when it is told to. */
export class Device {
  /** Stands in for the event stream, which tells a tab that it has something to pull. */
  isBehind = true;
  #api;
  #sender;
  #fetched = [];

  /** `accounts` has everyone's account, by name. */
  constructor(accounts, who, state) {
    Object.assign(this, { accounts, who });
    this.#api = {
      pull: (request) => this.call('POST', '/pull', request).then(unpackReply),
      send: async (commands) => (await this.call('POST', '/commands', { commands })).results,
    };
    this.store = createStore(this.#api, state ?? { session: newSession(accounts[who].uid) });
    this.#sender = new Sender(this.store, this.#api);
  }

  get state() {
    return this.store.getState();
  }

  get profile() {
    return selectProfile(this.state);
  }

  get inbox() {
    return selectInboxId(this.state);
  }

  get projects() {
    return selectProjects(this.state);
  }

  /** Calls the REST API as this device's user. */
  async call(method, path, body) {
    const reply = await this.accounts[this.who].api.call(method, path, body);
    if (reply.status !== 200) throw new Error(`${method} ${path}: ${reply.text}`);
    return reply.body;
  }

  /** Gives a device in the same state, on which to try something else. */
  twin() {
    return new Device(this.accounts, this.who, this.state);
  }

  dispatch(action) {
    return this.store.dispatch(action);
  }

  submit(type, args) {
    const sent = JSON.parse(JSON.stringify(args));
    this.dispatch(submitForm({ type, args: sent, typed: null, next: null }));
  }

  reverse(direction) {
    this.dispatch(reverseLast(direction));
  }

  tick() {
    this.dispatch(clockTicked(Date.now()));
  }

  openTrash() {
    return this.dispatch(loadTrash(''));
  }

  send() {
    return this.#sender.sendBatch();
  }

  /** A project is fetched whole once. From then on, the device hears only of its changes. */
  async catchUp() {
    if (!this.isBehind) return;
    this.isBehind = false;
    await this.dispatch(pull([LOGBOOK]));
    const pids = Object.keys(this.state.replica.copies);
    const unknown = pids.filter((pid) => !this.#fetched.includes(pid));
    if (unknown.length > 0)
      await this.dispatch(pull(unknown.map((pid) => ({ ...WHOLE_LIST, pid }))));
    this.#fetched = pids;
  }

  /** Empties the tray, and lists what it held. */
  takeNotices() {
    const { changes } = this.state.tray;
    if (changes.length > 0) this.dispatch(traySettled(changes.map(({ id }) => id)));
    return changes.map(({ heading, detail }) => `${heading}. ${detail}`);
  }
}
