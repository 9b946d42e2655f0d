import { basename, join, sep } from 'node:path';
import { textOf } from '../text.ts';
import { lockedCrates } from './lock-files.ts';
import { mayHaveBeenUsed, pathsIn, type TrimInput, type Unit, unreadAmong, wasUsed } from './trimmer.ts';

export function deadCrates({ roots, lockFiles, restoredAt }: TrimInput): Unit[] {
  const live = lockedCrates(lockFiles);
  if (!live) return [];
  const registries = roots.filter((root) => root.endsWith(`${sep}registry${sep}cache`)).flatMap(pathsIn);
  const crates = registries.flatMap(pathsIn).filter((file) => file.endsWith('.crate'));
  const dead = crates.filter((file) => !live.has(basename(file, '.crate')) && !mayHaveBeenUsed(file, restoredAt));
  return dead.map((file) => [file]);
}

/** One run of the compiler or of a build script. All its files have the same 16 hex digits in their names. */
interface Build {
  /** Its folder in `.fingerprint`, whose files Cargo reads whenever the build is part of what it is asked for. */
  folder: string;
  marks: string[];
  outputs: string[];
}

const hashOf = (path: string): string | undefined => /-([0-9a-f]{16})(?:\.|$)/.exec(basename(path))?.[1];

/** `profile` is a folder such as `target/debug`. */
function buildsIn(profile: string): Build[] {
  const builds = new Map<string | undefined, Build>();
  for (const folder of pathsIn(join(profile, '.fingerprint'))) {
    if (hashOf(folder)) builds.set(hashOf(folder), { folder, marks: pathsIn(folder), outputs: [] });
  }
  for (const output of ['deps', 'build', 'examples'].flatMap((name) => pathsIn(join(profile, name)))) {
    builds.get(hashOf(output))?.outputs.push(output);
  }
  return [...builds.values()];
}

export function deadCargoBuilds({ roots, lockFiles, restoredAt }: TrimInput): Unit[] {
  // With `--target`, the profiles lie one folder further down.
  const folders = roots.flatMap(pathsIn).flatMap((folder) => [folder, ...pathsIn(folder)]);
  const profiles = folders.map(buildsIn).filter((builds) => builds.length > 0);
  const all = profiles.flat();
  const used = new Set(all.filter(({ marks }) => marks.some((mark) => wasUsed(mark, restoredAt))));
  const unread = unreadAmong(
    all.flatMap(({ marks }) => marks),
    restoredAt,
  );

  // A job that has built nothing in a profile proves nothing about it.
  const inUse = profiles.filter((builds) => builds.some((build) => used.has(build))).flat();
  const dead = new Set(inUse.filter(({ marks }) => marks.every((mark) => unread.has(mark))));
  const locked = lockedCrates(lockFiles);
  for (const build of all) {
    if (!locked || used.has(build)) continue;
    const crate = registryCrateOf(build);
    if (crate !== undefined && !locked.has(crate)) dead.add(build);
  }
  addDependants(dead, all, used);
  return [...dead].map(({ folder, outputs }) => [folder, ...outputs]);
}

/** The compiler's list of a build's inputs shows which crate of a registry it is for. */
function registryCrateOf({ outputs }: Build): string | undefined {
  const files = outputs.flatMap((output) => [output, ...pathsIn(output)]);
  const inputs = files.find((file) => file.endsWith('.d'));
  return inputs && /^\S.*?: \S*[\\/]registry[\\/]src[\\/][^\\/]+[\\/]([^\\/]+)[\\/]/.exec(textOf(inputs))?.[1];
}

/** A build's own fingerprints, and those of the builds that it was made from, as decimal numbers. */
function fingerprintsOf({ marks }: Build): { own: string[]; needed: string[] } {
  const descriptions = marks.filter((mark) => mark.endsWith('.json'));
  const hashes = descriptions.map((file) => Buffer.from(textOf(file.slice(0, -'.json'.length)), 'hex'));
  const needs = descriptions.flatMap((file) => [...textOf(file).matchAll(/\[\d+,"[^"]*",(?:true|false),(\d+)\]/g)]);
  return {
    own: hashes.filter(({ length }) => length === 8).map((bytes) => String(bytes.readBigUInt64LE())),
    needed: needs.map(([, fingerprint = '']) => fingerprint),
  };
}

/** Once a build has gone, Cargo would redo those that were made from it, and then those made from them. */
function addDependants(dead: Set<Build>, all: readonly Build[], used: ReadonlySet<Build>): void {
  if (dead.size === 0) return;
  const described = all.map((build) => ({ build, ...fingerprintsOf(build) }));
  const known = new Set(described.flatMap(({ own }) => own));
  for (;;) {
    const living = described.filter(({ build }) => !dead.has(build));
    const kept = new Set(living.flatMap(({ own }) => own));
    const isGone = (fingerprint: string): boolean => known.has(fingerprint) && !kept.has(fingerprint);
    const dependants = living.filter(({ build, needed }) => !used.has(build) && needed.some(isGone));
    if (dependants.length === 0) return;
    for (const { build } of dependants) dead.add(build);
  }
}
