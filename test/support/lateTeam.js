import { expect } from 'chai';
import { postForm } from './client.js';
import { openDevice } from './devices.js';
import { startTeam } from './teamServer.js';

/**
 * Ana owns the project 1, "Team", where Bo is an editor, and the project 2, "Private". Each has the
 * tasks `t0` to `t2`. Cy has an account and no project.
 */
export async function lateTeam(engine) {
  const [server, ana, bo, cy] = await startTeam(engine, 'ana', 'bo', 'cy');
  await ana.api.seed('1', 'Team', ['Plan', 'Build', 'Ship']);
  await ana.api.seed('2', 'Private', ['Doctor', 'Present', 'Diary']);
  await ana.api.run(['member/set', { pid: '1', email: bo.email, role: 'editor' }]);
  for (const person of [ana, bo, cy]) {
    person.device = () => openDevice(person);
    person.oldPage = async (path) =>
      formsIn(server.url, person, path, (await person.page(path)).text);
  }
  return { server, ana, bo, cy };
}

/** Sends what the device holds, and expects just these notices. */
export async function expectNotices(device, ...patterns) {
  const notices = await device.sync();
  expect(notices, notices.join('\n')).to.have.length(patterns.length);
  patterns.forEach((pattern, index) => expect(notices[index]).to.match(pattern));
}

const ENTITIES = { quot: '"', amp: '&', lt: '<', gt: '>', '#x27': "'" };
const decoded = (html) => html.replace(/&(quot|amp|lt|gt|#x27);/g, (_, name) => ENTITIES[name]);

/** A page without JavaScript. `submit` posts the hidden fields of its first form that holds each mark. */
export function formsIn(url, person, path, page) {
  const forms = page.match(/<form.*?<\/form>/gs);
  const fieldsOf = (marks) => {
    const form = forms.find((html) => marks.every((mark) => decoded(html).includes(mark)));
    if (!form) throw new Error(`No form holds ${marks.join(' and ')}.`);
    const hidden = form.matchAll(/<input type="hidden" name="(.*?)" value="(.*?)"/gs);
    return Array.from(hidden, ([, name, value]) => [name, decoded(value)]);
  };
  return {
    fieldsOf,
    post: (fields) => postForm(url + path, fields, person.headers),
    /** The value of the option with this text. */
    option: (text) =>
      decoded(new RegExp(`<option value="([^"]*)"[^>]*>${text}<`).exec(forms.join(''))[1]),
    submit: (marks, typed = {}) =>
      postForm(url + path, [...fieldsOf(marks), ...Object.entries(typed)], person.headers),
  };
}
