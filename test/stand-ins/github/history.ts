import { createHash } from 'node:crypto';

export const idOf = (value: unknown) => createHash('sha1').update(JSON.stringify(value)).digest('hex');

/** A repository's commits, and where its refs point. */
export class History {
  readonly commits = new Map<string, { message: string; tree: string; parents: string[] }>();
  /** The paths in each tree. */
  readonly trees = new Map<string, string[]>();
  /** By full ref. */
  readonly tips = new Map<string, string>();
  /** The full refs that a ruleset keeps from being made or moved. */
  ruled: RegExp | undefined;
  /** Turn it off for a server that moves a branch anywhere. */
  checksFastForward = true;

  /** Gives the new commit's id. */
  add(message: string, parents: string[] = [], tree = idOf([])): string {
    const sha = idOf([message, parents, tree]);
    this.commits.set(sha, { message, tree, parents });
    return sha;
  }

  /** Whether `from` is `to` or one of its ancestors. */
  leads(from: string, to: string): boolean {
    const reached = new Set([to]);
    for (const sha of reached) {
      if (sha === from) return true;
      for (const parent of this.commits.get(sha)?.parents ?? []) reached.add(parent);
    }
    return false;
  }
}
