import * as z from 'zod';
import { ConfigurationError, messageOf } from '../../src/base/errors.ts';
import { type RunQuery, withRunStatus } from '../../src/platforms/status.ts';
import type { RunStatus, Timed } from '../../src/platforms/status-types.ts';
import type { QueueReport } from '../../src/report/turn.ts';
import { inspectQueues } from '../../src/runs/turn/inspect.ts';
import { pageOf, paging, type Setting, type Tool, text, tool } from './tool.ts';

const source = {
  platform: z.enum(['github', 'buildkite']).optional().describe('By default, the one that there is a token for.'),
  pipeline: z
    .string()
    .regex(/^[\w-]+\/[\w-]+$/, 'must be organization/pipeline')
    .optional()
    .describe('On Buildkite: organization/pipeline.'),
};
const oneRun = {
  run: z
    .number()
    .int()
    .min(1)
    .optional()
    .describe("GitHub's run id or Buildkite's build number. Inside a run, that run by default."),
  ...source,
  ...paging,
};

const slowestFirst = <T extends Timed>(all: readonly T[]): T[] =>
  all.toSorted((a, b) => (b.seconds ?? 0) - (a.seconds ?? 0));

function readRun(
  given: RunQuery & { run?: number | undefined },
  { where, context, controls }: Setting,
): Promise<RunStatus> {
  return withRunStatus({ ...given, token: where.token }, context, controls.signal, (runs, current) => {
    const run = given.run ?? current;
    if (run === undefined) throw new ConfigurationError('Give "run". list_runs shows the latest.');
    return runs.read(run);
  });
}

async function busyQueues({ where: { store, token }, context, controls }: Setting): Promise<QueueReport['groups']> {
  return (await inspectQueues({ store, token }, context, controls)).groups;
}

/** A ticket's address may go on to an attempt or a job. */
const isWithin = (address: string | undefined, run: string): boolean =>
  address?.toLowerCase().startsWith(run.toLowerCase()) === true && !/^\d/.test(address.slice(run.length));

export const runTools: Tool[] = [
  tool(
    'show_queue',
    "Show who holds and who waits in each busy group of pitlane's own queues (the turn step).",
    { group: text('Only groups whose name holds this.').optional(), ...paging },
    async (given, setting) => {
      const part = given.group?.toLowerCase() ?? '';
      return pageOf(
        (await busyQueues(setting)).filter(({ group }) => group.toLowerCase().includes(part)),
        given,
      );
    },
  ),
  tool(
    'list_runs',
    'List GitHub Actions runs or Buildkite builds, newest first, with state and duration.',
    {
      branch: text('Only runs of this branch.').optional(),
      ...source,
      page: z.number().int().min(1).default(1).describe('The nextPage of the previous answer.'),
      limit: z.number().int().min(1).max(100).default(20),
    },
    (given, { where, context, controls }) =>
      withRunStatus({ ...given, token: where.token }, context, controls.signal, async (runs) => {
        const items = await runs.list(given);
        return { items, ...(items.length === given.limit && { nextPage: given.page + 1 }) };
      }),
  ),
  tool(
    'run_status',
    'Answer "what is this run waiting for?": its state, what is running, and each wait for an approval, a concurrency group, a machine or one of pitlane\'s queues.',
    oneRun,
    async (given, setting) => {
      const { jobs, waits, notes, ...run } = await readRun(given, setting);
      const states: Record<string, number> = {};
      for (const { state } of jobs) states[state] = (states[state] ?? 0) + 1;
      const running = slowestFirst(jobs.filter(({ state }) => state === 'in_progress' || state === 'running'))
        .slice(0, 20)
        .map(({ name, seconds, steps }) => ({
          name,
          seconds,
          step: steps?.find(({ state }) => state === 'in_progress'),
        }));
      const groups = await busyQueues(setting).catch((error: unknown) => {
        setting.controls.signal.throwIfAborted();
        notes.push(`pitlane's queues could not be read: ${messageOf(error)}`);
        return [];
      });
      const turns = groups.flatMap(({ group, holders, waiters }) => {
        const ahead = waiters.findIndex(({ url }) => run.url && isWithin(url, run.url));
        const held = holders.map(({ title }) => title).join(', ') || 'nobody';
        return ahead < 0
          ? []
          : { on: 'turn', name: group, detail: `Held by ${held}. Waiting ahead of this run: ${ahead}.` };
      });
      return { ...run, jobs: states, running, waits: pageOf([...turns, ...waits], given), notes };
    },
  ),
  tool(
    'run_jobs',
    'Answer "why was this run slow?": its jobs, slowest first, each with its duration, its time in the queue and, on GitHub, its steps.',
    oneRun,
    async (given, setting) => {
      const { jobs, waits: _, ...run } = await readRun(given, setting);
      return { ...run, ...pageOf(slowestFirst(jobs), given) };
    },
  ),
];
