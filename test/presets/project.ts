import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { directorySite, library, Machine } from '../support/machine.ts';
import { scratch, writeTree } from '../support/trees.ts';

/** Keeps Yarn classic's cache in the home folder when the tests run as root. */
export const asUser = { FAKEROOTKEY: '1' };

const unset = { path: undefined, key: undefined };

/** A folder for PATH that holds these shell scripts and nothing else. */
export function toolsOf(scripts = {}) {
  const folder = scratch();
  for (const [name, body] of Object.entries(scripts)) {
    chmodSync(join(writeTree(folder, { [name]: `#!/bin/sh\n${body}\n` }), name), 0o755);
  }
  return folder;
}

/** A machine with these files checked out, and no tool installed unless `run` gives a PATH. */
export function project(files, options = {}, run = {}, site = directorySite()) {
  return new Machine(site, { ...unset, ...options }, { ...run, env: { PATH: toolsOf(), ...asUser, ...run.env } }).write(
    files,
  );
}

export const cachesOf = (files, options = {}, run = {}) => library.keys(options, project(files, {}, run).context);

export const included = ({ paths }) => paths.filter((line) => !line.startsWith('!'));
