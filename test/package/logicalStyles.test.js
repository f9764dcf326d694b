import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import postcss from 'postcss';
import { root } from '../support/files.js';

const SIDE = /\b(left|right)\b/;
const FOUR_SIDES = /^((scroll-)?(margin|padding)|inset|border-(width|style|color))$/;

function favoursOneSide({ prop, value }) {
  if (prop.startsWith('--') || value.includes('--if-rtl')) return false;
  if (SIDE.test(prop) || SIDE.test(value.replace(/url\(.*?\)/g, ''))) return true;
  const [first, second = first, third = first, fourth = second] = postcss.list.space(value);
  if (prop === 'border-radius') return first !== second || third !== fourth;
  return FOUR_SIDES.test(prop) && second !== fourth;
}

/** A declaration that has to be physical says why, in a comment above it that begins "Physical:". */
function findPhysical(css) {
  const found = [];
  postcss.parse(css).walkDecls((declaration) => {
    const isExplained = declaration.prev()?.text?.startsWith('Physical:');
    if (favoursOneSide(declaration) && !isExplained) found.push(String(declaration));
  });
  return found;
}

describe('the styles', () => {
  it('use logical properties, so that one sheet serves both directions of writing', () => {
    const client = path.join(root, 'client');
    const sheets = readdirSync(client, { recursive: true }).filter((file) => file.endsWith('.css'));
    const found = sheets.flatMap((file) =>
      findPhysical(readFileSync(path.join(client, file), 'utf8')).map((each) => `${file}: ${each}`),
    );
    expect(sheets).to.not.be.empty;
    expect(found).to.deep.equal([]);
  });

  it('are checked for a side in a name, a value or a shorthand', () => {
    const physical = ['left: 0', 'float: right', 'margin: 0 1px 0 2px', 'border-radius: 1px 0 0'];
    const even = ['margin: 1px 2px 3px', 'border-radius: 1px 1px 0 0', 'padding-inline: 1px 2px'];
    expect(findPhysical(`a { ${[...physical, ...even].join(';')} }`)).to.deep.equal(physical);
  });
});
