import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { root } from '../support/files.js';

const read = (...names) => fs.readFileSync(path.join(root, ...names), 'utf8');
const { dependencies } = JSON.parse(read('package.json'));

/** Lists the packages that the sources in a folder import. */
function packagesImportedBy(folder) {
  return fs
    .readdirSync(path.join(root, folder), { recursive: true })
    .filter((file) => /\.tsx?$/.test(file))
    .flatMap((file) => [
      ...read(folder, file).matchAll(/(?:from |import\()'((?:@[\w-]+\/)?[\w.-]+)/g),
    ])
    .map(([, name]) => name);
}

describe('a production install', () => {
  it('has only packages that the server imports, and none that the browser’s bundle holds', () => {
    const [client, server] = ['client', 'server'].map(packagesImportedBy);
    expect(client).to.include('react');
    const needless = Object.keys(dependencies).filter(
      (name) => client.includes(name) || !server.includes(name),
    );
    expect(needless).to.deep.equal([]);
  });
});
