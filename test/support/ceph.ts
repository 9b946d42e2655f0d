/** A real S3 server on loopback: Ceph's gateway, with one monitor and one disk in memory. The benchmark uses it too. */
import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { CreateBucketCommand, S3Client } from '@aws-sdk/client-s3';
import { state as sdkNotices } from '@aws-sdk/core/client';

export const cephPrograms = ['radosgw', 'radosgw-admin', 'ceph', 'ceph-mon', 'ceph-osd', 'monmaptool'];

export interface Keys {
  accessKeyId: string;
  secretAccessKey: string;
  sessionToken?: string;
}

/** The owner has every right on its buckets. The guest has only what a bucket's policy gives it. */
export const users = {
  owner: { accessKeyId: 'dummyowner', secretAccessKey: 'dummy-owner-secret' },
  guest: { accessKeyId: 'dummyguest', secretAccessKey: 'dummy-guest-secret' },
};

/** No listing has more rows, so that a few dozen objects take real paging. */
export const cephPageSize = 20;

export interface S3Server extends AsyncDisposable {
  endpoint: string;
}

/** All that a client is given: no file or variable of this machine counts, and no default leads off loopback. */
export function awsEnvironment(endpoint: string, folder: string, keys?: Keys): Record<string, string> {
  return {
    AWS_ENDPOINT_URL: endpoint,
    AWS_CONFIG_FILE: join(folder, 'config'),
    AWS_SHARED_CREDENTIALS_FILE: join(folder, 'credentials'),
    AWS_EC2_METADATA_DISABLED: 'true',
    ...(keys && { AWS_ACCESS_KEY_ID: keys.accessKeyId, AWS_SECRET_ACCESS_KEY: keys.secretAccessKey }),
    ...(keys?.sessionToken && { AWS_SESSION_TOKEN: keys.sessionToken }),
  };
}

export function clientOf(endpoint: string, keys: Keys = users.owner): S3Client {
  sdkNotices.warningEmitted = true;
  return new S3Client({
    endpoint,
    region: 'us-east-1',
    forcePathStyle: true,
    credentials: { ...keys },
    defaultsMode: 'standard',
    requestChecksumCalculation: 'WHEN_REQUIRED',
  });
}

export async function createBucket(client: S3Client): Promise<string> {
  const name = `pitlane-${randomUUID()}`;
  await client.send(new CreateBucketCommand({ Bucket: name }));
  return name;
}

/** All are held at once, so that they differ. */
export async function freePorts(count: number): Promise<number[]> {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => (server.address() as AddressInfo).port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

function configuration(folder: string, cluster: string, monitor: string, port: number): string {
  const settings = {
    fsid: cluster,
    mon_host: monitor,
    public_addr: '127.0.0.1',
    cluster_addr: '127.0.0.1',
    auth_cluster_required: 'none',
    auth_service_required: 'none',
    auth_client_required: 'none',
    ms_mon_client_mode: 'crc',
    mon_allow_pool_size_one: true,
    mon_data_avail_crit: 0,
    // Each of the gateway's pools costs a round of the monitor's, which by default lasts a second.
    paxos_propose_interval: 0.02,
    paxos_min_wait: 0.01,
    osd_pool_default_size: 1,
    osd_pool_default_pg_num: 1,
    osd_pool_default_pgp_num: 1,
    osd_crush_chooseleaf_type: 0,
    osd_objectstore: 'memstore',
    memstore_device_bytes: 2 ** 34,
    run_dir: folder,
    crash_dir: folder,
    log_file: join(folder, '$name.log'),
    mon_cluster_log_file: join(folder, 'cluster.log'),
    mon_data: join(folder, 'mon'),
    osd_data: join(folder, 'osd'),
    rgw_data: join(folder, 'rgw'),
    rgw_frontends: `beast endpoint=127.0.0.1:${port}`,
    rgw_thread_pool_size: 16,
    rgw_override_bucket_index_max_shards: 1,
    rgw_max_listing_results: cephPageSize,
  };
  return ['[global]', ...Object.entries(settings).map(([name, value]) => `${name} = ${value}`), ''].join('\n');
}

export async function startCeph(): Promise<S3Server> {
  const folder = mkdtempSync(join(tmpdir(), 'pitlane-ceph-'));
  const [monitorPort = 0, port = 0] = await freePorts(2);
  const [cluster, disk, monitor] = [randomUUID(), randomUUID(), `v2:127.0.0.1:${monitorPort}`];
  const [file, map, endpoint] = [join(folder, 'ceph.conf'), join(folder, 'monmap'), `http://127.0.0.1:${port}`];
  for (const name of ['mon', 'osd', 'rgw']) mkdirSync(join(folder, name));
  writeFileSync(file, configuration(folder, cluster, monitor, port));

  const env = { PATH: process.env.PATH, HOME: folder, CEPH_CONF: file };
  const daemons: ChildProcess[] = [];
  const ended = new AbortController();
  const signal = AbortSignal.any([ended.signal, AbortSignal.timeout(100_000)]);
  const run = (program: string, ...args: string[]) => promisify(execFile)(program, args, { env, signal });
  const serve = (program: string, ...args: string[]): void => {
    const daemon = spawn(program, ['-f', ...args], { env, stdio: ['ignore', 'ignore', 'pipe'] });
    let said = '';
    daemon.stderr.on('data', (text) => {
      said = (said + text).slice(-2000);
    });
    daemon.on('error', (error) => ended.abort(error));
    daemon.on('exit', () => ended.abort(new Error(`${program} ended:\n${said}`)));
    daemons.push(daemon);
  };
  // Nothing in it is worth a clean shutdown.
  const kill = (): void => {
    for (const daemon of daemons) daemon.kill('SIGKILL');
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  };
  const stop = async (): Promise<void> => {
    process.off('exit', kill);
    const running = daemons.filter((daemon) => daemon.pid && daemon.exitCode === null && !daemon.signalCode);
    const exits = running.map((daemon) => once(daemon, 'exit'));
    kill();
    await Promise.all(exits);
  };
  process.on('exit', kill);

  try {
    await run('monmaptool', '--create', '--fsid', cluster, '--addv', 'a', `[${monitor}]`, map);
    await run('ceph-mon', '-i', 'a', '--mkfs', '--monmap', map);
    serve('ceph-mon', '-i', 'a');
    await run('ceph', 'osd', 'new', disk);
    await run('ceph-osd', '-i', '0', '--mkfs', '--osd-uuid', disk);
    serve('ceph-osd', '-i', '0');
    for (const [name, keys] of Object.entries(users)) {
      const flags = ['--access-key', keys.accessKeyId, '--secret-key', keys.secretAccessKey];
      await run('radosgw-admin', 'user', 'create', '--uid', name, '--display-name', name, ...flags);
    }
    serve('radosgw', '-c', file, '-n', 'client.rgw');
    while (!(await fetch(endpoint, { method: 'HEAD', signal }).catch(() => undefined))?.ok) {
      await sleep(100, undefined, { signal });
    }
  } catch (error) {
    const cause = signal.aborted ? signal.reason : error;
    await stop();
    throw new Error(`Ceph did not start: ${(cause as Error).message}`, { cause });
  }
  return { endpoint, [Symbol.asyncDispose]: stop };
}
