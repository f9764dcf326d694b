import ICAL from 'ical.js';
import { basic, davClient } from '../../support/caldav.js';
import { request } from '../../support/client.js';
import { assistantAt } from '../../support/mcp.js';
import { addDays, clockAt, instantAt } from '../model/time.js';

const opened = new WeakMap();

/** Gives the ways in that a person has besides their device. Each lists the ids of open tasks. */
export async function doorsOf({ server, accounts }, who) {
  const account = accounts[who];
  if (!opened.has(account)) opened.set(account, await openDoors(server.url, account));
  return opened.get(account);
}

async function openDoors(url, account) {
  const token = await account.token();
  const assistant = await assistantAt(url, token.headers);
  const dav = davClient(url, basic(account.email, token.headers.Authorization.split(' ')[1]));
  const feedUrl = (await account.api.post('/me/feed')).body.url;

  const follower = { held: new Set(), cursor: undefined };

  return {
    assistant,

    /** Keeps a copy up to date as a program does. Gives what it now holds, and what it was told to drop. */
    async followChanges() {
      const { held, cursor } = follower;
      const reply = (await token.api.post('/changes', { cursor })).body;
      const removed = reply.removed.filter(({ kind }) => kind === 'task').map(({ id }) => id);
      for (const tid of removed) held.delete(tid);
      for (const { tid } of reply.tasks) held.add(tid);
      follower.cursor = reply.cursor;
      const rest = reply.more ? await this.followChanges() : { held: [...held], removed: [] };
      return { held: rest.held, removed: [...removed, ...rest.removed] };
    },

    async page(path) {
      const { text } = await account.page(path);
      const [, next] = /<a[^>]*rel="next"[^>]*href="(.*?)"/.exec(text) ?? [];
      const tids = Array.from(text.matchAll(/ data-task="(\w+)"/g), ([, tid]) => tid);
      return next ? [...tids, ...(await this.page(next.replaceAll('&amp;', '&')))] : tids;
    },

    async rest(query) {
      const search = new URLSearchParams({ ...query, completed: false, limit: 500 });
      return (await token.api.get(`/tasks?${search}`)).body.items.map(({ tid }) => tid);
    },

    async mcp(filter, cursor) {
      const { tasks, next } = await assistant.call('find_tasks', { filter, cursor, limit: 50 });
      return [...tasks.map(({ id }) => id), ...(next ? await this.mcp(filter, next) : [])];
    },

    async feed(day, zone) {
      return componentsIn((await request(feedUrl)).text, 'vevent').flatMap((component) =>
        daysOf(new ICAL.Event(component), zone, addDays(day, 1))
          .filter((each) => each === day)
          .map(() => /^[a-z\d]+/.exec(component.getFirstPropertyValue('uid'))[0]),
      );
    },

    async caldav(day, zone) {
      const tids = [];
      for (const list of (await dav.propfind(dav.home, 1, 'displayname')).responses.slice(1)) {
        const hrefs = (await dav.query(list.href, OPEN_TODOS)).responses.map(({ href }) => href);
        const files = hrefs.length > 0 ? (await dav.multiget(list.href, hrefs)).responses : [];
        for (const { href, found } of files) {
          const due = componentsIn(found['calendar-data'], 'vtodo')[0].getFirstPropertyValue('due');
          if (due && dayOf(due, zone) === day) tids.push(/(\w+)\.ics$/.exec(href)[1]);
        }
      }
      return tids;
    },
  };
}

const OPEN_TODOS =
  '<C:comp-filter name="VTODO"><C:prop-filter name="COMPLETED"><C:is-not-defined/></C:prop-filter></C:comp-filter>';

function componentsIn(text, name) {
  return new ICAL.Component(ICAL.parse(text)).getAllSubcomponents(name);
}

/** Lists the days of an event before `end`, as a calendar app in the zone works them out. */
function daysOf(event, zone, end) {
  const [days, rounds] = [[], event.iterator()];
  for (let round = rounds.next(); round && dayOf(round, zone) < end; round = rounds.next())
    days.push(dayOf(round, zone));
  return days;
}

/** ical.js misreads a time that a clock change skips or repeats, so the model's clock reads zones. */
function dayOf(moment, zone) {
  const [day, time] = moment.toString().split('T');
  if (!time) return day;
  return clockAt(instantAt(day, time.slice(0, 5), moment.zone.tzid), zone).day;
}
