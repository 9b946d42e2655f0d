import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { startGitHub } from '../../stand-ins/github/index.ts';
import { Job } from '../../stand-ins/runner/index.ts';

/** A repository with three writers and a reader, a line of commits, a Slack webhook, and one gate. */
export async function repositoryWithGate(gate, permissions) {
  const github = await startGitHub();
  const { people, contents } = github;
  for (const login of ['writer-a', 'writer-b', 'writer-c', 'pusher']) people.access.set(login, 'write');
  people.access.set('reader', 'read');
  const commits: string[] = [];
  for (const number of [0, 1, 2, 3]) commits.push(contents.history.add(`commit ${number}`, commits.slice(-1)));

  const slack = { status: 200, bodies: [] as string[] };
  const server = createServer(async (request, response) => {
    slack.bodies.push(await text(request));
    response.writeHead(slack.status).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const webhook = `http://127.0.0.1:${(server.address() as AddressInfo).port}/hook`;

  /** A job of run `run`, which is of the commit of that number. */
  function start(run, inputs = {}, { env = {}, payload = {} } = {}) {
    contents.runs.set(run, { status: 'in_progress' });
    const id = String(run);
    const own = { GITHUB_RUN_ID: id, GITHUB_RUN_NUMBER: id, GITHUB_SHA: commits[run], GITHUB_ACTOR: 'pusher', ...env };
    const lines: string[] = [];
    const job = new Job({ github, payload, env: own, onLine: (line) => lines.push(line) });
    const token = github.token(permissions);
    const result = job.uses('action/approve', { token, 'slack-webhook': webhook, ...gate, ...inputs });
    return { job, lines, result };
  }
  const step = (...given: Parameters<typeof start>) => start(...given).result;
  return {
    github,
    people,
    commits,
    slack,
    start,
    step,
    status: async (...given: Parameters<typeof start>) => (await step(...given)).outputs.status,
    /** What Slack has heard, as `1 pending`. */
    heard: () =>
      slack.bodies.map((body) =>
        /#(\d).*?(pending|approved|rejected|superseded|expired)/.exec(body)?.slice(1).join(' '),
      ),
    async [Symbol.asyncDispose]() {
      server.close();
      await github.close();
    },
  };
}
