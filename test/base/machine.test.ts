import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cachesAtOnce, containerLimits, threadCount } from '../../src/base/machine.ts';
import { MiB, noise } from '../faults/scene.ts';
import { cleanEnvironment, commandPath } from '../support/command.ts';
import { mayMount } from '../support/mounts.ts';
import { scratch, writeTree } from '../support/trees.ts';

const none = Number.POSITIVE_INFINITY;

test.for([
  ['no control groups', {}, { cores: none, memoryBytes: none }],
  [
    'a container under version 2',
    { groups: '0::/\n', 'cpu.max': '150000 100000\n', 'memory.max': '536870912\n' },
    { cores: 2, memoryBytes: 512 * MiB },
  ],
  [
    'version 2 without limits',
    { groups: '0::/\n', 'cpu.max': 'max 100000\n', 'memory.max': 'max\n' },
    { cores: none, memoryBytes: none },
  ],
  [
    'a service in a limited slice',
    {
      groups: '0::/ci.slice/agent.service\n',
      'ci.slice/agent.service/memory.max': 'max\n',
      'ci.slice/memory.max': '1000000000\n',
      'ci.slice/cpu.max': '50000 100000\n',
    },
    { cores: 1, memoryBytes: 1e9 },
  ],
  [
    'a container under version 1, which shows its own group at the top',
    {
      groups: '4:memory:/docker/abc\n3:cpu,cpuacct:/docker/abc\n',
      'cpu/cpu.cfs_quota_us': '400000\n',
      'cpu/cpu.cfs_period_us': '100000\n',
      'memory/memory.limit_in_bytes': '2147483648\n',
    },
    { cores: 4, memoryBytes: 2048 * MiB },
  ],
  [
    'version 1 without a quota',
    { groups: '3:cpu,cpuacct:/\n', 'cpu/cpu.cfs_quota_us': '-1\n', 'cpu/cpu.cfs_period_us': '100000\n' },
    { cores: none, memoryBytes: none },
  ],
] as const)('the limits of %s', ([, files, limits]) => {
  const nameOf = (path: string) => (path === '/proc/self/cgroup' ? 'groups' : path.replace('/sys/fs/cgroup/', ''));
  expect(containerLimits((path) => files[nameOf(path)] ?? '')).toEqual(limits);
});

test('threads follow the cores and the memory, and there is always one', () => {
  const threads = (cores: number, mebibytes: number) => threadCount(70e6, { cores, memoryBytes: mebibytes * MiB });
  expect([threads(3, 16_384), threads(64, 16_384), threads(64, 512), threads(64, 128)]).toEqual([3, 8, 2, 1]);
  expect([512, 2048, 65_536].map((size) => cachesAtOnce({ cores: 8, memoryBytes: size * MiB }))).toEqual([1, 3, 3]);
});

describe.skipIf(!mayMount())('with 64 cores and 512 MiB', { tags: ['long'] }, () => {
  /** The limit is only shown to the process, in a mount namespace of its own, so that its true peak can be read. */
  const showLimit =
    'mount -t tmpfs tmpfs /sys/fs/cgroup && mkdir /sys/fs/cgroup/memory && cd /sys/fs/cgroup && echo 536870912 | tee memory.max >memory/memory.limit_in_bytes && cd "$OLDPWD" && exec "$@"';
  const manyCores = `
    require('node:os').availableParallelism = () => 64;
    require('node:module').syncBuiltinESMExports();
    const status = () => require('node:fs').readFileSync('/proc/self/status', 'utf8');
    if (require('node:worker_threads').isMainThread) process.on('exit', () => console.error(status()));`;

  test.for(['1', '0'])('a save and a restore stay within it, with PITLANE_NATIVE=%s', (PITLANE_NATIVE) => {
    const large = noise('large', 60 * MiB);
    const from = writeTree(scratch(), Object.fromEntries([1, 2, 3, 4, 5, 6].map((at) => [`out/${at}`, large])));
    const preload = join(writeTree(scratch(), { 'cores.cjs': manyCores }), 'cores.cjs');
    const env = { ...cleanEnvironment(), PITLANE_NATIVE };
    for (const [half, cwd, status] of [
      ['save', from, 'saved'],
      ['restore', scratch(), 'hit'],
    ]) {
      const node = [process.execPath, '--require', preload, commandPath];
      const args = [...node, half, '--path', 'out', '--key', 'k', '--namespace', 'n', '--json'];
      const options = { cwd, env, encoding: 'utf8' } as const;
      const { stdout, stderr } = spawnSync('unshare', ['--mount', 'sh', '-c', showLimit, 'sh', ...args], options);
      expect(JSON.parse(stdout).caches[0].status).toBe(status);
      expect(Number(/VmHWM:\s*(\d+)/.exec(stderr)[1]) * 1024).toBeLessThan(384 * MiB);
    }
  });
});
