import assert from 'node:assert';
import autocannon from 'autocannon';
import { percentile } from './harness.js';

const CONNECTIONS = 8;

const isWholePage = (html) =>
  html.split(' data-task=').length === 101 &&
  html.includes('item 100 about') &&
  html.endsWith('</html>\n');

/** What is asked of a workspace, how often in a round, and what each reply must be. */
export function loadsOn(servers, [small, large, growing]) {
  const page = (pid) => ({ servers, path: `/projects/${pid}`, amount: 600, check: isWholePage });
  return {
    page: page(small),
    longPage: page(large),
    json: {
      servers,
      path: `/data/v2/projects/${small}?view=full`,
      amount: 2_000,
      check: (json) => json.split('"repeatFrom"').length === 101 && json.endsWith('}]}'),
    },
    create: {
      servers,
      path: `/data/v2/projects/${growing}`,
      method: 'POST',
      body: JSON.stringify({ descr: 'Order the new filters' }),
      amount: 2_000,
      check: (json) => JSON.parse(json).descr === 'Order the new filters',
    },
  };
}

/** Requests a second, as the median of rounds in which the loads take turns, so that drift hits all alike. */
export async function measureRates(loads, { rounds = 5, share = 1 } = {}) {
  const rates = Object.fromEntries(Object.keys(loads).map((name) => [name, []]));
  for (let round = 0; round <= rounds; round++) {
    for (const [name, load] of Object.entries(loads)) {
      const rate = await rateOf({ ...load, amount: load.amount * share });
      // The first round only warms up.
      if (round > 0) rates[name].push(rate);
    }
  }
  return Object.fromEntries(
    Object.entries(rates).map(([name, all]) => [name, percentile(all, 0.5)]),
  );
}

export async function rateOf({ servers, path, check, amount, ...request }) {
  const started = performance.now();
  let ended;
  const result = await autocannon({
    ...request,
    url: servers.map(({ url }) => url + path),
    headers: servers[0].headers,
    connections: CONNECTIONS,
    amount,
    sampleInt: 50,
    verifyBody(body) {
      ended = performance.now();
      return check(body);
    },
  });
  assert.deepEqual(
    { answered: result['2xx'], wrong: result.mismatches },
    { answered: amount, wrong: 0 },
    path,
  );
  return (amount * 1000) / (ended - started);
}
