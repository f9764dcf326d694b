import { expect } from 'chai';
import fc from 'fast-check';
import { parseIntent } from '../../client/domain/commands/commandTypes.ts';
import { WorkingCopy } from '../../client/store/changes/workingCopy.ts';
import { matchCacheFor } from '../../client/store/lists/matchCache.ts';
import { anyPlanningIntent } from '../support/randomCommands.js';
import { NOW, openIn, reasonOf, workspace } from '../support/rows.js';

const QUERIES = [
  openIn('1', { bySection: true, where: ['not', ['is', 'subtask']] }),
  openIn(undefined, { show: 'all', sort: 'title' }),
  openIn(undefined, { groupBy: 'project', where: ['not', ['is', 'blocked']] }),
  openIn(undefined, { where: ['exactLabel', 'a'], sort: 'due' }),
  openIn(undefined, { show: 'all', q: 'a', sort: 'relevance' }),
];

describe('a matcher', () => {
  it('mends its last result into the one that a new matcher gives, after any command', () => {
    let matched = 0;
    const property = fc.property(
      fc.array(anyPlanningIntent, { minLength: 60, maxLength: 60 }),
      (intents) => {
        let { data } = workspace(
          ...['1', '2'].map((pid) => ['project/create', { pid, name: pid }]),
        );
        const matchers = QUERIES.map((query) => matchCacheFor(query, ''));
        for (const intent of intents) {
          const working = new WorkingCopy(data);
          reasonOf(() => working.run(parseIntent(intent), { uid: '1', now: NOW }));
          ({ data } = working);
          const copies = Object.values(data.copies);
          for (const [index, match] of matchers.entries()) {
            const anew = matchCacheFor(QUERIES[index], '')(copies);
            expect(match(copies)).to.deep.equal(anew);
            matched += anew.length;
          }
        }
      },
    );
    fc.assert(property, { seed: 3, numRuns: 100 });
    expect(matched).to.be.above(5_000);
  });
});
