// The `buildkite-agent` on a job's PATH. It only relays: the job in the test's process answers (see subcommands.ts).
import { request } from 'node:http';
import { text } from 'node:stream/consumers';

const [url, ...args] = process.argv.slice(2);
const body = JSON.stringify({ args, input: await text(process.stdin) });
const response = await new Promise((resolve, reject) => {
  request(url, { method: 'POST', agent: false }, resolve).on('error', reject).end(body);
});
const { status = 0, stdout = '', stderr = '' } = JSON.parse(await text(response));
process.stdout.write(stdout);
process.stderr.write(stderr);
process.exitCode = status;
