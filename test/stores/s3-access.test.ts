/** @module-tag platform */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { PutBucketPolicyCommand } from '@aws-sdk/client-s3';
import { describe, expect, test } from 'vitest';
import { type Gateway, refusal } from '../stand-ins/s3/index.ts';
import { startBucket, type TestBucket } from '../support/bucket.ts';
import { type Keys, users } from '../support/ceph.ts';
import { pitlane } from '../support/command.ts';
import { library, Machine, type Site } from '../support/machine.ts';
import { scratch, writeTree } from '../support/trees.ts';
import { bucketBehindGateway } from './subject.ts';

const saver = (site: Site, run = {}, key = 'k') => new Machine(site, { key }, run).write({ 'out/file': 'content' });
const error = (reason: RegExp) => ({ status: 'error', reason: expect.stringMatching(reason) });

/** The SDK's chain reads the variables of its own process, so these tests run the command. */
async function saveByCommand({ options, env }: ReturnType<TestBucket['site']>) {
  const cwd = writeTree(scratch(), { 'out/file': 'content' });
  const args = ['save', '--store', options.store, '--path', 'out', '--key', 'k', '--json'];
  const { code, stdout, stderr } = await pitlane(args, { cwd, env: env() });
  expect([code, stderr]).toEqual([0, expect.not.stringMatching(/SDK|dummy-/)]);
  return JSON.parse(stdout).caches[0];
}

/** Makes the owner's keys good only together with a token, as a role's are. */
function temporaryKeys(gateway: Gateway): Required<Keys> {
  const sessionToken = 'dummy-session-token';
  gateway.on('any', ({ kind, url, headers }) =>
    kind === 'sts' || url.pathname === '/credentials' || headers['x-amz-security-token'] === sessionToken
      ? undefined
      : refusal(403, 'InvalidAccessKeyId'),
  );
  return { ...users.owner, sessionToken };
}

function stsAnswer(action: string, { accessKeyId, secretAccessKey, sessionToken }: Keys) {
  const expiry = new Date(Date.now() + 3_600_000).toISOString();
  const keys = `<AccessKeyId>${accessKeyId}</AccessKeyId><SecretAccessKey>${secretAccessKey}</SecretAccessKey>`;
  const credentials = `${keys}<SessionToken>${sessionToken}</SessionToken><Expiration>${expiry}</Expiration>`;
  const result = `<${action}Result><Credentials>${credentials}</Credentials></${action}Result>`;
  return { status: 200, body: `<${action}Response>${result}</${action}Response>` };
}

const stsRequest = ({ requests }: Gateway) => Object.fromEntries(new URLSearchParams(String(requests[0].body)));
const section = (name: string, keys: Keys) =>
  `[${name}]\naws_access_key_id = ${keys.accessKeyId}\naws_secret_access_key = ${keys.secretAccessKey}\n`;

function filesOf(files: Record<string, string>) {
  const folder = writeTree(scratch(), files);
  return { AWS_CONFIG_FILE: join(folder, 'config'), AWS_SHARED_CREDENTIALS_FILE: join(folder, 'credentials') };
}

describe.concurrent('credentials', () => {
  const role = 'arn:aws:iam::111122223333:role/ci';

  test('from the variables are sent with their session token', async () => {
    await using rig = await bucketBehindGateway();
    const { bucket, gateway } = rig;
    const keys = temporaryKeys(gateway);
    expect((await saver(bucket.site({ endpoint: gateway.endpoint, keys })).save()).status).toBe('saved');
    expect(await new Machine(rig.site).restore()).toMatchObject(error(/InvalidAccessKeyId.*check the AWS credentials/));
  });

  test.for([{ query: 'profile=ci' }, { variables: { AWS_PROFILE: 'ci' } }])(
    'from the profile of %j come before the variables',
    async ({ query, variables }) => {
      await using bucket = await startBucket();
      const env = { ...filesOf({ credentials: section('ci', users.owner) }), ...variables };
      expect((await saveByCommand(bucket.site({ keys: users.guest, query, env }))).status).toBe('saved');
    },
  );

  test.for(['as they said', 'early'])('from a process are renewed when they expire %s', async (when) => {
    await using rig = await bucketBehindGateway();
    const described = (keys: Keys, lasting: number) => ({
      Version: 1,
      AccessKeyId: keys.accessKeyId,
      SecretAccessKey: keys.secretAccessKey,
      lasting,
    });
    const first = described(users.guest, when === 'early' ? 3_600_000 : 1500);
    const folder = writeTree(scratch(), {
      'keys.cjs': `
        const fs = require('node:fs');
        const again = fs.existsSync(__dirname + '/used');
        const { lasting, ...keys } = again ? ${JSON.stringify(described(users.owner, 3_600_000))} : ${JSON.stringify(first)};
        console.log(JSON.stringify({ ...keys, Expiration: new Date(Date.now() + lasting) }));`,
    });
    const env = filesOf({ config: `[default]\ncredential_process = "${process.execPath}" "${folder}/keys.cjs"` });
    // The first keys serve the lookup, and are of no use by the time of the upload.
    rig.gateway.on('list', async () => {
      writeTree(folder, { used: '' });
      if (when !== 'early') await sleep(1700);
      return { status: 200, body: '<ListBucketResult><IsTruncated>false</IsTruncated></ListBucketResult>' };
    });
    rig.gateway.on('put', ({ headers }) =>
      when === 'early' && headers.authorization?.includes(first.AccessKeyId) ? refusal(400, 'ExpiredToken') : undefined,
    );
    const site = rig.bucket.site({ endpoint: rig.gateway.endpoint, keys: null, env });
    expect((await saveByCommand(site)).status).toBe('saved');
    expect(rig.gateway.requests[0].headers.authorization).toContain(first.AccessKeyId);
  });

  test('that have expired and cannot be renewed end as a warning that says so', async () => {
    await using rig = await bucketBehindGateway();
    rig.gateway.on('put', () => refusal(400, 'ExpiredToken'));
    expect(await saveByCommand(rig.site)).toMatchObject(error(/credentials have expired/));
  });

  test('are had for a web identity token', async () => {
    await using rig = await bucketBehindGateway();
    const { bucket, gateway } = rig;
    const token = join(writeTree(scratch(), { token: 'dummy-jwt' }), 'token');
    const env = { AWS_WEB_IDENTITY_TOKEN_FILE: token, AWS_ROLE_ARN: role };
    const site = bucket.site({ endpoint: gateway.endpoint, keys: null, env });
    const keys = temporaryKeys(gateway);
    gateway.on('sts', () => stsAnswer('AssumeRoleWithWebIdentity', keys));
    expect((await saveByCommand(site)).status).toBe('saved');
    expect([gateway.count('sts'), stsRequest(gateway)]).toMatchObject([
      1,
      { RoleArn: role, WebIdentityToken: 'dummy-jwt' },
    ]);

    const body = '<ErrorResponse><Error><Code>AccessDenied</Code></Error></ErrorResponse>';
    gateway.on('sts', () => ({ status: 403, body }));
    expect(await saveByCommand(site)).toMatchObject(error(/no AWS credentials.*trust policy/));
  });

  test("are had for a profile's role", async () => {
    await using rig = await bucketBehindGateway();
    const { bucket, gateway } = rig;
    const config = `[profile ci]\nrole_arn = ${role}\nsource_profile = base\n`;
    const env = filesOf({ config, credentials: section('base', users.guest) });
    const keys = temporaryKeys(gateway);
    gateway.on('sts', () => stsAnswer('AssumeRole', keys));
    const site = bucket.site({ endpoint: gateway.endpoint, keys: null, query: 'profile=ci', env });
    expect((await saveByCommand(site)).status).toBe('saved');
    expect(stsRequest(gateway)).toMatchObject({ Action: 'AssumeRole', RoleArn: role });
  });

  test("are had from a container's agent", async () => {
    await using rig = await bucketBehindGateway();
    const keys = temporaryKeys(rig.gateway);
    const body = JSON.stringify({
      AccessKeyId: keys.accessKeyId,
      SecretAccessKey: keys.secretAccessKey,
      Token: keys.sessionToken,
      Expiration: new Date(Date.now() + 3_600_000),
    });
    rig.gateway.on('get', () => ({ status: 200, body }), 1);
    const env = { AWS_CONTAINER_CREDENTIALS_FULL_URI: `${rig.gateway.endpoint}/credentials` };
    expect((await saveByCommand(rig.bucket.site({ endpoint: rig.gateway.endpoint, keys: null, env }))).status).toBe(
      'saved',
    );
  });

  test('that are absent or wrong are an error, and never a miss', async () => {
    await using bucket = await startBucket();
    expect(await saveByCommand(bucket.site({ keys: null }))).toMatchObject(
      error(/no AWS credentials.*AWS_ACCESS_KEY_ID/),
    );
    const wrong = bucket.site({ keys: { ...users.owner, secretAccessKey: 'wrong' } });
    expect(await new Machine(wrong).restore()).toMatchObject(error(/SignatureDoesNotMatch/));
  });
});

describe.concurrent('rights', () => {
  /** Gives the guest what the manual's bucket policy gives to the roles that match. */
  async function actAs(roles: string, bucket: TestBucket): Promise<Site> {
    const manual = readFileSync(join(import.meta.dirname, '../../docs/reference/s3.md'), 'utf8');
    const Policy = (/## A policy that enforces scopes.*?```json\n(.*?)```/s.exec(manual)?.[1] ?? '')
      .replaceAll(new RegExp(`arn:aws:iam::111122223333:role/(${roles})"`, 'g'), 'arn:aws:iam:::user/guest"')
      .replaceAll('ci-cache/app', `${bucket.name}/ci`)
      .replaceAll('ci-cache', bucket.name);
    await bucket.client.send(new PutBucketPolicyCommand({ Bucket: bucket.name, Policy }));
    return bucket.site({ keys: users.guest });
  }

  const runs = {
    main: {},
    branch: { branch: 'topic' },
    disguised: { branch: 'x/branch/main/y' },
    pull: { branch: 'topic', pullRequest: { number: 1 } },
    tag: { tag: 'v1' },
  };

  test.for([
    ['ci-main', ['main', 'branch', 'disguised', 'pull', 'tag']],
    ['ci-branch', ['branch', 'disguised']],
    ['ci-pull', ['pull']],
    // On Buildkite one role stands for both.
    ['ci-branch|ci-pull', ['branch', 'disguised', 'pull']],
  ] as const)("the manual's policy lets %s read main and write %j", async ([role, allowed]) => {
    await using bucket = await startBucket();
    await saver(bucket).save();
    const site = await actAs(role, bucket);
    expect(await new Machine(site, {}, runs.pull).restore()).toMatchObject({ status: 'hit', warnings: [] });
    expect((await bucket.objects()).filter((key) => key.includes('/used/'))).toHaveLength(1);
    for (const [name, run] of Object.entries(runs)) {
      const expected = allowed.includes(name) ? { status: 'saved' } : error(/need the right s3:PutObject/);
      expect(await saver(site, run, name).save(), name).toMatchObject(expected);
    }
    const removal = library.remove({ ...site.options, key: 'k' }, new Machine(site).context);
    if (role === 'ci-main') expect((await removal).entries).toHaveLength(1);
    else await expect(removal).rejects.toThrow(/s3:DeleteObject/);
  });

  test('without the right to list, a lookup is a miss with one hint', async () => {
    await using bucket = await startBucket();
    const machine = new Machine(bucket.site({ keys: users.guest }), { restoreKeys: 'k-' }, runs.branch);
    expect(await machine.restore()).toMatchObject({
      status: 'miss',
      warnings: [expect.stringContaining('s3:ListBucket')],
    });
  });

  test('without the right to read, a listed entry is an error that names the right', async () => {
    await using rig = await bucketBehindGateway();
    await saver(rig.bucket).save();
    rig.gateway.on('get', () => refusal(403, 'AccessDenied'));
    expect(await new Machine(rig.site).restore()).toMatchObject(error(/s3:GetObject/));
  });
});
