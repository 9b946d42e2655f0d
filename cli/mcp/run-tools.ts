import * as z from 'zod';
import { ConfigurationError, messageOf } from '../../src/base/errors.ts';
import { type RunQuery, withRunStatus } from '../../src/platforms/status.ts';
import type { RunStatus, Timed } from '../../src/platforms/status-types.ts';
import type { QueueReport } from '../../src/report/turn.ts';
import { inspectQueues } from '../../src/runs/turn/inspect.ts';
import { pageOf, paging, type Session, type Tool, text, tool } from './tool.ts';

const platformFields = {
  platform: z.enum(['github', 'buildkite']).optional().describe('By default, the one that there is a token for.'),
  pipeline: z
    .string()
    .regex(/^[\w-]+\/[\w-]+$/, 'must be organization/pipeline')
    .optional()
    .describe('On Buildkite: organization/pipeline.'),
};
const oneRunFields = {
  run: z
    .number()
    .int()
    .min(1)
    .optional()
    .describe("GitHub's run id or Buildkite's build number. Inside a run, that run by default."),
  ...platformFields,
  ...paging,
};

const slowestFirst = <T extends Timed>(all: readonly T[]): T[] =>
  all.toSorted((a, b) => (b.seconds ?? 0) - (a.seconds ?? 0));

function readRun(
  given: RunQuery & { run?: number | undefined },
  { storeQuery, context, controls }: Session,
): Promise<RunStatus> {
  return withRunStatus({ ...given, token: storeQuery.token }, context, controls.signal, (runs, current) => {
    const run = given.run ?? current;
    if (run === undefined) throw new ConfigurationError('Give "run". list_runs shows the latest.');
    return runs.read(run);
  });
}

async function busyQueues({ storeQuery, context, controls }: Session): Promise<QueueReport['groups']> {
  const { store, token } = storeQuery;
  return (await inspectQueues({ store, token }, context, controls)).groups;
}

/** A ticket's URL is that of its run, or continues from it to name an attempt or a job. */
const belongsToRun = (ticketUrl: string | undefined, runUrl: string): boolean =>
  ticketUrl?.toLowerCase().startsWith(runUrl.toLowerCase()) === true && !/^\d/.test(ticketUrl.slice(runUrl.length));

export const runTools: Tool[] = [
  tool(
    'show_queue',
    "Show who holds and who waits in each busy group of pitlane's own queues (the turn step).",
    { group: text('Only groups whose name holds this.').optional(), ...paging },
    async (given, session) => {
      const part = given.group?.toLowerCase() ?? '';
      const groups = (await busyQueues(session)).filter(({ group }) => group.toLowerCase().includes(part));
      return pageOf(groups, given);
    },
  ),
  tool(
    'list_runs',
    'List GitHub Actions runs or Buildkite builds, newest first, with state and duration.',
    {
      branch: text('Only runs of this branch.').optional(),
      ...platformFields,
      page: z.number().int().min(1).default(1).describe('The nextPage of the previous answer.'),
      limit: z.number().int().min(1).max(100).default(20),
    },
    (given, { storeQuery, context, controls }) =>
      withRunStatus({ ...given, token: storeQuery.token }, context, controls.signal, async (runs) => {
        const items = await runs.list(given);
        return items.length === given.limit ? { items, nextPage: given.page + 1 } : { items };
      }),
  ),
  tool(
    'run_status',
    'Answer "what is this run waiting for?": its state, what is running, and each wait for an approval, a concurrency group, a machine or one of pitlane\'s queues.',
    oneRunFields,
    async (given, session) => {
      const { jobs, waits, notes, ...run } = await readRun(given, session);
      const states: Record<string, number> = {};
      for (const { state } of jobs) states[state] = (states[state] ?? 0) + 1;
      const running = slowestFirst(jobs.filter(({ state }) => state === 'in_progress' || state === 'running'))
        .slice(0, 20)
        .map(({ name, seconds, steps }) => ({
          name,
          seconds,
          step: steps?.find(({ state }) => state === 'in_progress'),
        }));
      const groups = await busyQueues(session).catch((error: unknown) => {
        session.controls.signal.throwIfAborted();
        notes.push(`pitlane's queues could not be read: ${messageOf(error)}`);
        return [];
      });
      const turns = groups.flatMap(({ group, holders, waiters }) => {
        const ahead = waiters.findIndex(({ url }) => run.url && belongsToRun(url, run.url));
        if (ahead < 0) return [];
        const held = holders.map(({ title }) => title).join(', ') || 'nobody';
        return { on: 'turn', name: group, detail: `Held by ${held}. Waiting ahead of this run: ${ahead}.` };
      });
      return { ...run, jobs: states, running, waits: pageOf([...turns, ...waits], given), notes };
    },
  ),
  tool(
    'run_jobs',
    'Answer "why was this run slow?": its jobs, slowest first, each with its duration, its time in the queue and, on GitHub, its steps.',
    oneRunFields,
    async (given, session) => {
      const { jobs, waits: _, ...run } = await readRun(given, session);
      return { ...run, ...pageOf(slowestFirst(jobs), given) };
    },
  ),
];
