import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';

const FIXTURES = path.join(import.meta.dirname, 'fixtures');

/** Declares a suite once for each release that has been recorded. */
export function describeReleases(title, suite) {
  for (const name of fs.readdirSync(FIXTURES)) {
    const file = (...parts) => path.join(FIXTURES, name, ...parts);
    const json = (part) => JSON.parse(fs.readFileSync(file(`${part}.json`), 'utf8'));
    // The first release had none of these features.
    const features = fs.existsSync(file('features.json')) ? json('features') : null;
    describe(`${title} of release ${name}`, () => suite({ file, json, features }));
  }
}

/** A later release may add fields to a record, but every value and every item must still be there. */
export function expectToHold(actual, released, message) {
  expect(cutDown(actual, released), message).to.deep.equal(released);
}

export function without(value, names) {
  return JSON.parse(
    JSON.stringify(value, (name, each) => (names.includes(name) ? undefined : each)),
  );
}

function cutDown(actual, model) {
  if (!(actual instanceof Object && model instanceof Object)) return actual;
  if (Array.isArray(actual)) return actual.map((item, index) => cutDown(item, model[index]));
  return Object.fromEntries(
    Object.keys(model).map((key) => [key, cutDown(actual[key], model[key])]),
  );
}
