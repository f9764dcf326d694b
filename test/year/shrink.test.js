import { expect } from 'chai';
import fs from 'node:fs';
import { onTestEnd } from '../support/hooks.js';
import { planYear } from './plan.js';
import { play } from './play.js';
import { shrink } from './shrink.js';
import { STEPS } from './steps/index.js';

describe('the simulation of a year', function () {
  this.timeout(300_000);

  it('finds a planted fault, and shrinks it to the steps that matter', async () => {
    const { perform } = STEPS.deletes;
    STEPS.deletes.perform = () => {};
    onTestEnd(() => (STEPS.deletes.perform = perform));

    const failure = await play(planYear(1));
    const { taken, fault } = await shrink(failure, (steps) => play(steps, { isHasty: true }));
    expect(failure.taken).to.have.length.above(15);
    expect(taken).to.have.length.below(6);
    expect(taken.at(-1).does).to.equal('deletes');
    expect(fault.message).to.match(new RegExp(`has +#${taken.at(-1).tids[0]} title`));
  });

  it('has a model that imports nothing from outside itself', () => {
    const folder = new URL('model/', import.meta.url);
    const imports = fs
      .readdirSync(folder)
      .flatMap((name) => fs.readFileSync(new URL(name, folder), 'utf8').match(/from '.*'/g) ?? []);
    expect(imports).to.not.be.empty;
    expect(imports.filter((each) => !each.startsWith("from './"))).to.deep.equal([]);
  });
});
