import { newId } from '../../client/domain/ids';
import { API_ROOT, projectPath } from '../../client/domain/paths';
import { messageOf, SetupError } from '../base/errors';

const TIMEOUT_MS = 10_000;

interface Step {
  name: string;
  method: string;
  path: string;
  body?: object;
  /** The reply must contain this text. */
  shows?: string;
}

/** Tests a running server from end to end with a scratch project, for use by monitors. */
export async function probe(url: string, token: string | undefined): Promise<void> {
  if (!/^https?:\/\//.test(url))
    throw new SetupError('The URL must start with http:// or https://.');
  const target = { base: url.replace(/\/+$/, ''), token };
  // The id is chosen here, so that the project can be removed even if its reply was lost.
  const [pid, title] = [newId(), `Probe ${newId()}`];
  const project = `${API_ROOT}/projects/${pid}`;

  const work: Step[] = [
    {
      name: 'create project',
      method: 'POST',
      path: `${API_ROOT}/projects`,
      body: { pid, name: 'Lockstep probe' },
    },
    { name: 'create task', method: 'POST', path: project, body: { descr: title } },
    { name: 'read', method: 'GET', path: project, shows: title },
    { name: 'render', method: 'GET', path: projectPath(pid), shows: `>${title}<` },
  ];
  const removal: Step[] = [
    { name: 'delete', method: 'DELETE', path: project },
    { name: 'purge', method: 'DELETE', path: `${API_ROOT}/trash/projects/${pid}` },
  ];

  try {
    let total = 0;
    for (const step of [...work, ...removal])
      total += printTime(step.name, await take(target, step));
    printTime('total', total);
  } catch (error) {
    for (const step of removal) await take(target, step).catch(() => undefined);
    throw error;
  }
}

/** Returns the milliseconds that the step took. */
async function take(
  { base, token }: { base: string; token?: string },
  { name, method, path, body, shows = '' }: Step,
): Promise<number> {
  const started = performance.now();
  try {
    const response = await fetch(base + path, {
      method,
      headers: {
        ...(body && { 'Content-Type': 'application/json' }),
        ...(token && { Authorization: `Bearer ${token}` }),
      },
      body: body && JSON.stringify(body),
      redirect: 'error',
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    const text = await response.text();
    if (!response.ok)
      throw new Error(`the server answered ${response.status} ${response.statusText}`);
    if (!text.includes(shows)) throw new Error('the reply lacks the task');
    return performance.now() - started;
  } catch (error) {
    throw new SetupError(
      `The probe failed at "${name}": ${messageOf((error as Error).cause ?? error)}`,
    );
  }
}

function printTime(name: string, ms: number): number {
  console.log(`${name.padEnd(16)}${ms.toFixed(1).padStart(8)} ms`);
  return ms;
}
