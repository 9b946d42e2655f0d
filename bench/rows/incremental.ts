import { execFileSync } from 'node:child_process';
import { appendFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { type Bench, BenchError, type Finding, type Row } from '../bench.ts';
import { type Contender, pitlane, runStep, stock } from '../contenders.ts';
import { faster } from '../findings.ts';
import { median } from '../measure.ts';
import { commitAll, coreutils, libgit2, type Project, ripgrep } from '../projects.ts';
import { type Service, startService } from '../service.ts';

interface Job {
  seconds: number;
  compiled: number;
}

/** A job on a fresh clone, from the restore to the end of the save. The peer needs a new key each time. */
async function runJob(bench: Bench, contender: Contender, project: Project, place: Place, run: number): Promise<Job> {
  const { repository, workspace, access } = place;
  rmSync(workspace, { recursive: true, force: true });
  execFileSync('git', ['clone', '--quiet', repository, workspace]);
  const ours = contender.name === 'pitlane';
  const keys = ours
    ? { key: 'build', update: 'on-change', sources: '.' }
    : { key: `build-${run}`, 'restore-keys': 'build-' };
  const step = {
    workspace,
    home: bench.folder('home'),
    env: access.env,
    inputs: { path: project.output, ...keys, ...access.inputs },
  };

  const restore = await runStep(bench, contender, { ...step, phase: 'restore', status: run === 0 ? 'miss' : 'hit' });
  const began = performance.now();
  const env = { ...process.env, CARGO_INCREMENTAL: '0' };
  const output = execFileSync('sh', ['-ec', `exec 2>&1; ${project.build}`], { cwd: workspace, env, encoding: 'utf8' });
  const build = (performance.now() - began) / 1000;
  const save = await runStep(bench, { ...contender, check: undefined }, { ...step, phase: 'save' });
  return { seconds: restore.seconds + build + save.seconds, compiled: output.match(project.compilation)?.length ?? 0 };
}

interface Place {
  repository: string;
  /** Always the same path, as on a hosted runner. */
  workspace: string;
  access: Awaited<ReturnType<Service['reset']>>;
}

async function jobsOf(bench: Bench, service: Service, contender: Contender, project: Project) {
  const repository = bench.folder('repository');
  execFileSync('git', ['clone', '--quiet', project.prepare(bench), repository]);
  const place = { repository, workspace: bench.folder('workspace'), access: await service.reset() };
  let run = 0;
  const jobAfterChange = (file: string): Promise<Job> => {
    appendFileSync(join(repository, file), `\n/* Change ${run}. */\n`);
    commitAll(repository);
    return runJob(bench, contender, project, place, run++);
  };
  const first = await jobAfterChange(project.readme);
  if (first.compiled === 0) throw new BenchError(`The build of ${project.name} showed no compilation.`);
  const source: Job[] = [];
  for (let round = 1; round <= bench.rounds; round++) source.push(await jobAfterChange(project.source));
  const readme = await jobAfterChange(project.readme);
  bench.say(`  ${project.name}, ${contender.name}: ${JSON.stringify({ first, source, readme })}`);
  return { source, readme };
}

export const incremental: Row = {
  name: 'incremental',
  rounds: 3,
  async run(bench) {
    await using service = startService();
    const peer = stock(bench);
    const findings: Finding[] = [];
    for (const project of [coreutils, ripgrep, libgit2]) {
      const ours = await jobsOf(bench, service, pitlane(bench), project);
      const theirs = await jobsOf(bench, service, peer, project);
      const seconds = (jobs: Job[]) => jobs.map((job) => job.seconds);
      const compiled = (jobs: Job[]) => String(median(jobs.map((job) => job.compiled)));
      findings.push(
        faster(`${project.name}, one source changed`, seconds(ours.source), seconds(theirs.source), 5),
        { measure: 'Compiled', ours: compiled(ours.source), peer: compiled(theirs.source), ratio: '' },
        { ...faster('Only a README changed', [ours.readme.seconds], [theirs.readme.seconds], 1), target: undefined },
        {
          measure: 'Compiled',
          ours: compiled([ours.readme]),
          peer: compiled([theirs.readme]),
          ratio: '',
          target: { text: 'nothing', met: ours.readme.compiled === 0 },
        },
      );
    }
    return { subject: 'A whole job on a fresh clone: restore, build and save', peer: peer.name, findings };
  },
};
