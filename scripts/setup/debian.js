import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

/**
 * Unpacks Debian packages, and those of their dependencies that the machine lacks, into `folder`.
 * Nothing is installed, so this needs no root and starts no service.
 */
export function unpackFromDebian(folder, packages) {
  const state = path.join(folder, 'apt');
  for (const name of ['lists', 'archives'])
    fs.mkdirSync(path.join(state, name, 'partial'), { recursive: true });
  const own = [`Dir::State::Lists=${state}/lists`, `Dir::Cache=${state}`, 'Debug::NoLocking=1'];
  const apt = (...args) => run('apt-get', [...own.flatMap((each) => ['-o', each]), '-qq', ...args]);

  apt('update');
  apt('install', '--download-only', '--reinstall', '--no-install-recommends', ...packages);
  const archives = path.join(state, 'archives');
  for (const name of fs.readdirSync(archives).filter((each) => each.endsWith('.deb')))
    run('dpkg-deb', ['--extract', path.join(archives, name), folder]);
  fs.rmSync(state, { recursive: true });
}

/** The settings under which unpacked programs find the libraries that came with them. */
export function librariesIn(folder) {
  const folders = ['lib', 'usr/lib']
    .map((name) => path.join(folder, name))
    .filter((parent) => fs.existsSync(parent))
    .flatMap((parent) => fs.readdirSync(parent).map((name) => path.join(parent, name)))
    .filter((each) => each.includes('-linux-'));
  // PulseAudio's library keeps a part of itself in a folder of its own.
  return { LD_LIBRARY_PATH: folders.flatMap((each) => [each, `${each}/pulseaudio`]).join(':') };
}

function run(program, args) {
  return execFileSync(program, args, { encoding: 'utf8', stdio: 'pipe' });
}
