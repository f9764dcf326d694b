import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { root } from '../support/files.js';

const readProse = (file) => readFileSync(file, 'utf8').replace(/^```[^]*?^```/gm, '');

function listAnchors(file) {
  return [...readProse(file).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

function findBrokenLinks(page) {
  const withoutCode = readProse(page).replace(/`[^`]*`/g, '');
  const links = [...withoutCode.matchAll(/(?:\]\(|src=")(?!https?:)([^)"]+)/g)];
  return links.flatMap(([, link]) => {
    const [name, anchor] = link.split('#');
    const target = name ? path.resolve(path.dirname(page), name) : page;
    const isFound = existsSync(target) && (!anchor || listAnchors(target).includes(anchor));
    return isFound ? [] : `${path.relative(root, page)}: ${link}`;
  });
}

describe('the docs', () => {
  it('link only to files and headings that exist', () => {
    const pages = [root, path.join(root, 'docs')].flatMap((folder) =>
      readdirSync(folder)
        .filter((name) => name.endsWith('.md'))
        .map((name) => path.join(folder, name)),
    );
    expect(pages).to.not.be.empty;
    expect(pages.flatMap(findBrokenLinks)).to.deep.equal([]);
  });
});
