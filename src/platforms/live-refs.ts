/** Who can tell whether a scope is gone. A question that gets no sure answer rejects, with the reason as a clause. */

export interface RefSource {
  /** As the repository itself names it. */
  defaultBranch: string | undefined;
  /** `name` is a scope's, and so may be shortened. */
  has(kind: 'branch' | 'tag', name: string): Promise<boolean>;
}

export interface PullRequestSource {
  isOpen(number: number): Promise<boolean>;
}

/** `failed` is any end but success, after which jobs may be run again. */
export type BuildState = 'running' | 'passed' | 'failed';

export interface BuildSource {
  /** Gives nothing for a build that it does not know. */
  stateOf(id: string): Promise<BuildState | undefined>;
  close(): void;
}

/** Gives a branch's or a tag's name as a scope has it, which shortens a long one. */
export type ShortenName = (name: string) => string;

export const refFolders = { branch: 'heads', tag: 'tags' } as const;
