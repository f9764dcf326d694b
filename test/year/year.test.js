import { expect } from 'chai';
import { WITHOUT } from './checks/fault.js';
import { DAYS, planYear } from './plan.js';
import { play } from './play.js';
import { shrink, tell } from './shrink.js';

const { YEAR_SEED, YEAR_MINUTES, YEAR_ENGINE: engine } = process.env;

describe('a simulated year', function () {
  this.timeout(0);

  if (YEAR_MINUTES) {
    it(`agrees with the model on fresh seeds, for ${YEAR_MINUTES} minutes`, async () => {
      const first = Number(YEAR_SEED ?? Math.floor(Math.random() * 1e6));
      let [years, steps] = [0, 0];
      for (const start = performance.now(); performance.now() - start < YEAR_MINUTES * 60_000;) {
        steps += await liveYear(first + years++);
        console.log(`Seeds ${first} to ${first + years - 1}: ${years * DAYS} days, ${steps} steps`);
      }
    });
  } else {
    const seed = Number(YEAR_SEED ?? 1);
    it(`agrees with the model after every step (seed ${seed})`, async () => {
      expect(await liveYear(seed)).to.be.above(2 * DAYS);
    });
  }
});

/** Gives the number of steps, or fails with the shortest story that it can find. */
async function liveYear(seed) {
  const outcome = await play(planYear(seed, WITHOUT), { engine });
  if (!outcome.fault) return outcome.taken.length;

  console.log(`Seed ${seed} fails at step ${outcome.taken.length}. ${outcome.fault.message}`);
  const { taken, fault } = await shrink(outcome, (steps) => play(steps, { engine, isHasty: true }));
  expect.fail(`With YEAR_SEED=${seed}, after these steps:\n${tell(taken)}\n${fault.message}`);
}
