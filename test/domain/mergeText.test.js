import { expect } from 'chai';
import fc from 'fast-check';
import {
  hasClash,
  linesGivenUp,
  mergeText,
  writeMerged,
} from '../../client/domain/merge/mergeText.ts';
import { times } from '../support/waiting.js';

/** In the examples, a slash stands for a line break. */
const merge = (...texts) => mergeText(...texts.map((text) => text.replaceAll('/', '\n')));
const choose = (merged, side) =>
  writeMerged(merged, side === 'both' ? {} : linesGivenUp(merged, side));
const written = (merged, side) => choose(merged, side).replaceAll('\n', '/');

describe('merging two edits of a text', () => {
  for (const [what, base, mine, theirs, result] of [
    ['neighbouring lines', 'a/b/c', 'A/b/c', 'a/B/c', 'A/B/c'],
    ['the same change among others', 'a/b/c', 'A/B/c', 'a/B/C', 'A/B/C'],
    ['lines added at one place', 'a/z', 'a/m/z', 'a/t/z', 'a/t/m/z'],
    ['the same line added twice', 'a', 'a/b', 'a/b/c', 'a/b/c'],
    ['two paragraphs added at the end', 'a', 'a//m', 'a//t', 'a//t//m'],
    ['writing on the same empty line', 'a/', 'a/m', 'a/t', 'a/t/m'],
    ['two first texts', '', 'm', 't', 't/m'],
    ['a removal beside a change', 'a/b/c', 'a/c', 'a/b/C', 'a/C'],
    ['an addition among removed lines', 'a/b/c', '', 'a/t/b/c', 't'],
    ['a shared tick below a new line', '[ ] tea', 'jam/[x] tea', '[x] tea', 'jam/[x] tea'],
    ['a shared removal above a tick', 'jam/[ ] tea', '[x] tea', '[ ] tea', '[x] tea'],
    ['other line breaks', 'a\r\nb', 'A/b', 'a\r\nB', 'A/B'],
  ]) {
    it(`takes ${what}`, () => {
      const merged = merge(base, mine, theirs);
      expect([hasClash(merged), written(merged, 'mine')]).to.deep.equal([false, result]);
    });
  }

  it('leaves only the line that both changed to be chosen', () => {
    const merged = merge('Tent/Ferry 9/Gas', 'TENT/Ferry 10/Gas', 'Tent/Ferry 11/GAS');
    expect(merged).to.deep.equal(['TENT', { mine: ['Ferry 10'], theirs: ['Ferry 11'] }, 'GAS']);
    expect(['mine', 'theirs', 'both'].map((side) => written(merged, side))).to.deep.equal([
      'TENT/Ferry 10/GAS',
      'TENT/Ferry 11/GAS',
      'TENT/Ferry 10/Ferry 11/GAS',
    ]);
  });

  it('asks about a line that one side changed and the other removed', () => {
    expect(merge('a/b', 'a/B', 'a')).to.deep.equal(['a', { mine: ['B'], theirs: [] }]);
  });

  it('takes a line that was moved to the place of a removed one for no rewording of it', () => {
    const [base, reworded, moved] = ['Tent/Gas/Ferry/Map', 'TENT/Gas/Ferry/Map', 'Map/Gas/Ferry'];
    expect(written(merge(base, reworded, moved), 'mine')).to.equal('Map/TENT/Gas/Ferry');
    expect(written(merge(base, moved, reworded), 'theirs')).to.equal('Map/TENT/Gas/Ferry');
    expect(written(merge(base, moved, reworded), 'mine')).to.equal(moved);
  });

  it('merges the longest texts, however many of their lines differ', () => {
    const base = times(50_000, (index) => 'ab'[index % 2]);
    const mine = base.map((line, index) => (index % 7 === 3 ? 'm' : line));
    const merged = mergeText(...[base, mine, [...base, 't']].map((lines) => lines.join('\n')));
    expect(writeMerged(merged)).to.equal([...mine, 't'].join('\n'));
  });

  describe('of any shape', () => {
    // Few different lines make many ways to line two texts up.
    const base = fc.array(fc.constantFrom('', 'a', 'b', '- [ ] c', '- [ ] d'), { maxLength: 12 });
    const step = fc.tuple(fc.constantFrom('add', 'change', 'remove', 'repeat'), fc.nat());
    const steps = fc.array(step, { maxLength: 6 });
    const edited = (lines, edits, who) =>
      edits.reduce((text, [does, place], index) => {
        const at = place % (text.length + 1);
        const fresh = { remove: [], repeat: text.slice(0, 1) }[does] ?? [`${who} ${index}`];
        return text.toSpliced(at, ['change', 'remove'].includes(does) ? 1 : 0, ...fresh);
      }, lines);
    const forAnyEdits = (check) =>
      fc.assert(
        fc.property(base, steps, steps, (lines, own, other) => {
          const texts = [lines, edited(lines, own, 'mine'), edited(lines, other, 'theirs')];
          check(...texts.map((each) => each.join('\n')));
        }),
        { seed: 1, numRuns: 3000 },
      );
    const linesBy = (who, text) => text.split('\n').filter((line) => line.startsWith(who));

    it('never loses, doubles or reorders a line that someone added', () =>
      forAnyEdits((was, mine, theirs) => {
        const merged = mergeText(was, mine, theirs);
        for (const [who, text] of Object.entries({ mine, theirs })) {
          for (const side of hasClash(merged) ? [who, 'both'] : ['mine', 'theirs'])
            expect(linesBy(who, choose(merged, side))).to.deep.equal(linesBy(who, text));
        }
      }));

    it('keeps each line that both sides still have, wherever they moved it', () => {
      const lines = [...'abcdefg'];
      const sideOf = (who) =>
        fc.shuffledSubarray([...lines, `${who} 1`, `${who} 2`], { minLength: 1 });
      const property = fc.property(sideOf('mine'), sideOf('theirs'), (mine, theirs) => {
        const merged = merge(...[lines, mine, theirs].map((each) => each.join('/')));
        const kept = mine.filter((line) => theirs.includes(line));
        for (const side of ['mine', 'theirs'])
          expect(written(merged, side).split('/')).to.include.members(kept);
      });
      fc.assert(property, { seed: 3, numRuns: 3000 });
    });

    it('is the one edit, where the other side did nothing or the same', () =>
      forAnyEdits((was, mine) => {
        for (const sides of [
          [mine, was],
          [was, mine],
          [mine, mine],
        ]) {
          const merged = mergeText(was, ...sides);
          expect([hasClash(merged), writeMerged(merged)]).to.deep.equal([false, mine]);
        }
      }));

    it('takes any ticks of a checklist without a question', () => {
      const ticks = fc.array(fc.tuple(fc.boolean(), fc.boolean()), { maxLength: 30 });
      const property = fc.property(ticks, (pairs) => {
        const list = (isOn) =>
          pairs.map((pair, index) => `- [${isOn(pair) ? 'x' : ' '}] ${index}`).join('\n');
        const texts = [() => false, ([mine]) => mine, ([, theirs]) => theirs].map(list);
        const merged = mergeText(...texts);
        expect(hasClash(merged)).to.equal(false);
        expect(choose(merged, 'mine')).to.equal(list(([mine, theirs]) => mine || theirs));
      });
      fc.assert(property, { seed: 2, numRuns: 500 });
    });
  });
});
