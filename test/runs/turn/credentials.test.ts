/** A turn on a bucket outlives credentials that can be renewed, and warns of those that cannot. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Agent, pitlane as plugin } from '../../stand-ins/agent/index.ts';
import { Job } from '../../stand-ins/runner/index.ts';
import { refusal, startGateway } from '../../stand-ins/s3/index.ts';
import { pitlane } from '../../support/command.ts';
import { has } from '../../support/tools.ts';
import { scratch, writeTree } from '../../support/trees.ts';
import { until } from './fixtures.ts';

const inHours = (hours: number) => new Date(Date.now() + hours * 3_600_000).toISOString();

/** A server that takes any session token but the expired ones, and keeps the queue in memory. */
async function startServer() {
  const gateway = await startGateway('http://127.0.0.1:1');
  const objects = new Map<string, { body: Buffer; etag: string }>();
  const expired = new Set<string>();
  gateway.on('any', ({ kind, key, headers, body }) => {
    if (expired.has(String(headers['x-amz-security-token']))) return refusal(400, 'ExpiredToken');
    const found = objects.get(key);
    if (kind === 'delete') return { status: 204 };
    if (kind === 'get')
      return found ? { status: 200, headers: { etag: found.etag }, body: found.body } : refusal(404, 'NoSuchKey');
    if (found ? headers['if-match'] !== found.etag : headers['if-match']) return refusal(412, 'PreconditionFailed');
    const etag = `"${gateway.requests.length}"`;
    objects.set(key, { body, etag });
    return { status: 200, headers: { etag } };
  });
  const env = { AWS_ENDPOINT_URL: gateway.endpoint, AWS_EC2_METADATA_DISABLED: 'true', AWS_REGION: 'us-east-1' };
  return { ...gateway, expired, env };
}

const session = {
  AWS_ACCESS_KEY_ID: 'dummy-key',
  AWS_SECRET_ACCESS_KEY: 'dummy-secret',
  AWS_SESSION_TOKEN: 'dummy-session',
};
const options = { store: 's3://bucket/ci', group: 'deploy' };
const flags = ['turn', '--store', options.store, '--group', options.group];

describe.skipIf(!has('bash')).concurrent('credentials that expire', () => {
  test("are renewed by the keeper through a profile's program, which may ask GitHub who the job is", async () => {
    await using server = await startServer();
    const folder = scratch();
    const answer = '{"Version":1,"AccessKeyId":"dummy-key","SecretAccessKey":"dummy-secret","SessionToken":"%s"}';
    writeTree(folder, {
      token: 'first',
      renew: `test -n "$ACTIONS_ID_TOKEN_REQUEST_TOKEN" && printf '${answer}' "$(cat ${folder}/token)"`,
      config: `[profile queue]\ncredential_process = sh ${folder}/renew\n`,
    });
    const env = {
      ...server.env,
      ...session,
      AWS_CONFIG_FILE: join(folder, 'config'),
      ACTIONS_ID_TOKEN_REQUEST_TOKEN: 'dummy',
    };
    const job = new Job({ env });
    const taken = await job.uses('action/turn', { ...options, store: `${options.store}?profile=queue`, lease: '20s' });
    expect([taken.exitCode, taken.warnings], taken.log).toEqual([0, []]);
    writeFileSync(join(folder, 'token'), 'second');
    server.expired.add('first');
    const renewals = () =>
      server.requests.filter(({ kind, headers }) => kind === 'put' && headers['x-amz-security-token'] === 'second');
    await until(() => expect(renewals()).not.toEqual([]));
    expect((await job.finish())[0].log).toContain('Gave back the slot');
  });

  test('and cannot be renewed are warned of before the work starts, by every front', async () => {
    await using server = await startServer();
    const env = { ...server.env, ...session };
    const warning = /AWS_SESSION_TOKEN expire, often after an hour, and cannot be renewed.*\?profile=NAME/;
    const job = new Job({ env });
    expect((await job.uses('action/turn', options)).warnings).toEqual([expect.stringMatching(warning)]);
    await job.finish();
    const { log } = await new Agent({ env }).run({ plugins: [plugin({ turn: options })] });
    expect(log.split('Running commands')[0]).toMatch(warning);
    const { stderr } = await pitlane([...flags, '--', 'sh', '-c', 'echo working >&2'], { cwd: scratch(), env });
    expect(stderr.split('working')[0]).toMatch(warning);
  });

  test.for([
    [{ AWS_CREDENTIAL_EXPIRATION: inHours(0.9) }, true],
    [{ AWS_CREDENTIAL_EXPIRATION: inHours(0.9), BUILDKITE_TIMEOUT: '10' }, false],
    [{ AWS_CREDENTIAL_EXPIRATION: inHours(12), BUILDKITE_TIMEOUT: 'false' }, false],
    [{ AWS_SESSION_TOKEN: '' }, false],
  ] as const)('with %j are warned of: %s', async ([more, warns]) => {
    await using server = await startServer();
    const { code, stderr } = await pitlane([...flags, '--', 'true'], {
      cwd: scratch(),
      env: { ...server.env, ...session, ...more },
    });
    expect([code, /expire in \d+ min/.test(stderr), stderr.includes('cannot be renewed')], stderr).toEqual([
      0,
      warns,
      warns,
    ]);
  });

  test.for([
    ['https://agent.buildkite.com', true],
    ['https://oidc.eks.example.test/id/1', false],
  ] as const)('from a token file of %s are warned of: %s', async ([iss, warns]) => {
    await using server = await startServer();
    const fields = `<AccessKeyId>dummy-key</AccessKeyId><SecretAccessKey>dummy-secret</SecretAccessKey><SessionToken>role</SessionToken><Expiration>${inHours(1)}</Expiration>`;
    const result = `<AssumeRoleWithWebIdentityResult><Credentials>${fields}</Credentials></AssumeRoleWithWebIdentityResult>`;
    server.on('sts', () => ({
      status: 200,
      body: `<AssumeRoleWithWebIdentityResponse>${result}</AssumeRoleWithWebIdentityResponse>`,
    }));
    const cwd = writeTree(scratch(), { token: `e30.${Buffer.from(JSON.stringify({ iss })).toString('base64url')}.x` });
    const role = { AWS_WEB_IDENTITY_TOKEN_FILE: join(cwd, 'token'), AWS_ROLE_ARN: 'arn:aws:iam::111122223333:role/ci' };
    const { code, stderr } = await pitlane([...flags, '--', 'true'], { cwd, env: { ...server.env, ...role } });
    expect([code, stderr.includes('cannot be renewed')], stderr).toEqual([0, warns]);
  });
});
