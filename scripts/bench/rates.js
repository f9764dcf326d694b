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

/**
 * Gives the requests a second of each round, by side and by load. The sides take turns at each load,
 * in an order that flips every round, so that a drift in the machine's speed hits all alike. That
 * speed can change within seconds, so the turns are many and short.
 */
export async function measureRates(sides, { rounds, share = 1 }) {
  const order = Object.keys(sides);
  const names = Object.keys(sides[order[0]]);
  const empty = () => Object.fromEntries(names.map((name) => [name, []]));
  const rates = Object.fromEntries(order.map((side) => [side, empty()]));
  for (let round = 0; round <= rounds; round++, order.reverse()) {
    for (const name of names) {
      for (const side of order) {
        const load = sides[side][name];
        // The first round only warms up, and takes the whole amount for that.
        const rate = await rateOf({ ...load, amount: load.amount * (round > 0 ? share : 1) });
        if (round > 0) rates[side][name].push(rate);
      }
    }
  }
  return rates;
}

/** Compares two rates within each round, which is steadier than comparing their medians. */
export function medianRatio(rates, others) {
  return percentile(
    rates.map((rate, round) => rate / others[round]),
    0.5,
  );
}

async function rateOf({ servers, path, check, amount, ...request }) {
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
