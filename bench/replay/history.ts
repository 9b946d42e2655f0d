/** Three days of a repository, as the runs that it sets off. It is the same every time, and for every client. */
import { hash } from 'node:crypto';

export const shape = { legs: 4, files: 100, fileBytes: 2500, pulls: 12, pushes: 5, changedByPush: 2, openAtOnce: 3 };

export interface Run {
  ref: string;
  commit: string;
  /** Whether it is the first of a pull request. */
  opens: boolean;
  /** For each file of the build's output, the push that last changed it, or 0. */
  revisions: number[];
}

interface Pull {
  number: number;
  pushes: number;
  changes: Map<number, number>;
}

export function history(seed = 'replay'): Run[] {
  let draws = 0;
  const below = (limit: number): number =>
    Number.parseInt(hash('sha256', `${seed} ${draws++}`).slice(0, 8), 16) % limit;
  const runs: Run[] = [];
  const run = (ref: string, revisions: number[], opens = false): void =>
    void runs.push({ ref, commit: hash('sha1', `commit ${runs.length}`), opens, revisions });

  let main: number[] = Array(shape.files).fill(0);
  run('refs/heads/main', main);
  const waiting = Array.from(
    { length: shape.pulls },
    (_, at): Pull => ({ number: at + 1, pushes: 0, changes: new Map() }),
  );
  const open = waiting.splice(0, shape.openAtOnce);
  while (open.length > 0) {
    const at = below(open.length);
    const pull = open[at];
    const merged = (): number[] => main.map((revision, file) => pull.changes.get(file) ?? revision);
    if (pull.pushes === shape.pushes) {
      main = merged();
      run('refs/heads/main', main);
      open.splice(at, 1, ...waiting.splice(0, 1));
      continue;
    }
    const files = new Set<number>();
    while (files.size < shape.changedByPush) files.add(below(shape.files));
    for (const file of files) pull.changes.set(file, runs.length);
    // GitHub builds a pull request as merged into its base, so it gets what main has gained meanwhile.
    run(`refs/pull/${pull.number}/merge`, merged(), pull.pushes++ === 0);
  }
  return runs;
}
