import { postForm, request, restClient, stateIn } from './client.js';

export const PASSWORD = 'correct horse battery';
export const emailOf = (name) => `${name}@example.com`;

/** Someone who holds the session that `reply` began. */
export function personFrom(url, reply) {
  return personWith(url, { Cookie: reply.headers['set-cookie'].at(-1).split(';')[0] });
}

export async function personWith(url, headers) {
  const api = restClient(url, headers);
  const post = (_action, fields) => postForm(`${url}/settings`, { _action, ...fields }, headers);
  const secretOf = async (...form) => stateIn((await post(...form)).text).account.feedback.secret;
  const { uid, email } = (await api.get('/me')).body;
  return {
    uid,
    email,
    headers,
    api,
    post,
    secretOf,
    page: (path) => request(url + path, { headers }),
    async token(access = 'write') {
      const headers = {
        Authorization: `Bearer ${await secretOf('addToken', { name: 'Test', access })}`,
      };
      return { headers, api: restClient(url, headers) };
    },
  };
}

/** Accounts made as people make them. The first is the administrator, and invites the others. */
export async function team(url, first, ...others) {
  const fields = { _action: 'createFirst', name: first, email: emailOf(first), password: PASSWORD };
  const admin = await personFrom(url, await postForm(`${url}/settings`, fields));
  const invite = async (name) => {
    const link = await admin.secretOf('addUser', { email: emailOf(name) });
    return personFrom(url, await postForm(link, { password: PASSWORD }));
  };
  return [admin, ...(await Promise.all(others.map(invite)))];
}

export function logIn(url, name, password = PASSWORD, options) {
  return postForm(`${url}/login`, { email: emailOf(name), password }, options?.headers, {
    localAddress: options?.localAddress,
  });
}

export async function signInOn(page, name) {
  await page.getByLabel('Email').fill(emailOf(name));
  await page.getByLabel('Password').fill(PASSWORD);
  await page.getByRole('button', { name: 'Sign in' }).click();
}
