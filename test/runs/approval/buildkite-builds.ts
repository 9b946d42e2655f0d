/** Builds with a gate, whose jobs run through the plugin's bundle or, for a tenth of the CPU, in this process. */
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { defaultsOf, parseOptions } from '../../../src/options/parse-options.ts';
import { type ApprovalSettings, approvalOptions } from '../../../src/options/tables/approval-options.ts';
import { readContext } from '../../../src/platforms/read-context.ts';
import { checkGate, openGate, tallyGate } from '../../../src/runs/approval/buildkite/gate.ts';
import { Build, type ModelJob, Organization, type Person, pipelineOf } from '../../stand-ins/agent/build.ts';
import { Agent, pitlane } from '../../stand-ins/agent/index.ts';
import { nodeWithClock } from '../../support/clock-ahead.ts';
import { cleanEnvironment } from '../../support/command.ts';
import { scratch, writeTree } from '../../support/trees.ts';
import { buildkiteJob } from '../buildkite-job.ts';

export const source = 'github.com/OWNER/pitlane#v1.0.0';
export const user = (name: string, ...teams: string[]): Person => ({
  id: `id-${name}`,
  name,
  email: `${name}@example.test`,
  teams,
});
export const [first, second, author] = [user('first', 'ops'), user('second', 'ops'), user('author', 'ops')];

const deploy = 'steps: [{ command: deploy }]';

/** A clone whose `origin` has `main` at the first of two commits until `push`. */
export function repository() {
  const [cwd, origin] = [scratch(), scratch()];
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=ci', '-c', 'user.email=ci@example.test', ...args], {
      cwd,
      env: cleanEnvironment(),
      encoding: 'utf8',
    });
  git('init', '-q');
  git('init', '-q', '--bare', origin);
  git('remote', 'add', 'origin', origin);
  for (const message of ['old', 'new']) git('commit', '-q', '--allow-empty', '-m', message);
  const [newer, older] = git('rev-list', 'HEAD').split('\n');
  const push = (commit) => git('push', '-q', 'origin', `${commit}:refs/heads/main`);
  push(older);
  return { cwd, origin, older, newer, push };
}

export async function slack(onFinished, status = 200) {
  // biome-ignore lint/suspicious/noExplicitAny: whatever was posted
  const posts: any[] = [];
  const server = createServer(async (request, response) => {
    posts.push(await json(request));
    response.writeHead(status).end(request.url);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onFinished(() => void server.close());
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/services/hidden-path`;
  const heard = () => posts.map(({ text }) => /(#\d+).*? (?:is|was|has) (\w+)/.exec(text)?.slice(1).join(' '));
  return { url, posts, heard };
}

export function pipeline({ bundled = false, cwd = scratch(), env: shared = {} } = {}) {
  const model = new Organization();
  const agent = new Agent({ node: nodeWithClock() });
  const clock = { ahead: 0 };

  async function inProcess(build: Build, options, env, steps, trouble) {
    const variables = { ...cleanEnvironment(cwd), BUILDKITE: 'true', BUILDKITE_PIPELINE_SLUG: 'app', ...env };
    const context = { ...(await readContext({ env: variables, cwd })), now: () => Date.now() + clock.ahead };
    const warnings: string[] = [];
    const job = buildkiteJob(build, context, { source, warnings, refusesCancel: 'build cancel' in trouble });
    const given = parseOptions(approvalOptions, options, { front: 'plugin' });
    const settings = { ...defaultsOf(approvalOptions, 'plugin'), ...given } as ApprovalSettings;
    if (!given.tally) checkGate(settings, context);
    const { report } = await (given.tally
      ? tallyGate(given.tally, given.slackWebhook, job)
      : openGate(settings, JSON.stringify(pipelineOf(steps)), job));
    return { exitStatus: ['pending', 'approved'].includes(report.status) ? 0 : 1, log: warnings.join('\n'), report };
  }

  /** A build whose first step asks, and whose last waits for that. */
  async function start(options, { env: own = {}, steps = deploy, stepEnv = {}, trouble = {} } = {}) {
    const build = new Build(model);
    const number = model.builds.length;
    const plugins = [{ [source]: { approve: { steps: 'steps.yml', ...options } } }];
    build.upload(JSON.stringify([{ key: 'ask', command: 'ask', env: stepEnv, plugins }, 'wait', { command: 'later' }]));
    let last: ModelJob;

    // biome-ignore lint/suspicious/noExplicitAny: a job's result, with `report` in this process
    async function run(job: ModelJob, { env: more = {}, trouble = {} } = {}): Promise<any> {
      last = job;
      const env = {
        BUILDKITE_BRANCH: 'main',
        BUILDKITE_BUILD_NUMBER: String(number),
        BUILDKITE_BUILD_URL: `https://buildkite.example.test/builds/${number}`,
        BUILDKITE_BUILD_CREATOR_EMAIL: 'Author@example.test',
        TEST_CLOCK_AHEAD: String(clock.ahead),
        ...shared,
        ...own,
        ...build.variablesOf(job),
        ...more,
      };
      const configuration = job.step.plugins[0][source];
      const checkout = job.key === 'ask' && bundled ? writeTree(scratch(), { 'steps.yml': steps }) : undefined;
      const result = await (bundled
        ? agent.run({ plugins: [pitlane(configuration)], build, env, checkout, trouble })
        : inProcess(build, configuration.approve, env, steps, trouble));
      // A failed job can be retried, so what depends on it is left waiting.
      if (job.state === 'running' && result.exitStatus === 0) job.state = 'passed';
      model.dispatch();
      return result;
    }
    const inState = (wanted) => build.jobs.filter(({ state }) => state === wanted);
    model.dispatch();
    return {
      build,
      opened: await run(build.jobs[0], { trouble }),
      answer(person: Person, Decision = 'approve', Comment = '', how = {}) {
        build.unblock(person, { Decision, Comment });
        return run(model.dispatch()[0], how);
      },
      retry: (how = {}) => run(last, how),
      block: () => inState('blocked')[0]?.step,
      /** The user's own steps that have started. */
      started: () => inState('running').flatMap(({ step }) => (step.plugins ? [] : step.command)),
    };
  }
  return { start, model, clock };
}
