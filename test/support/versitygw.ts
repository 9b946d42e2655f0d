/** A second real S3 server on loopback: Versity's gateway, which keeps each object as a file. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startProcess } from '../stand-ins/process.ts';
import { freePorts, type S3Server, users } from './ceph.ts';
import { installed } from './tools.ts';

export const versitygw = () => installed('versitygw', 'real-programs/.programs/bin/versitygw');

export async function startVersitygw(): Promise<S3Server> {
  const folder = mkdtempSync(join(tmpdir(), 'pitlane-versitygw-'));
  const [port] = await freePorts(1);
  const endpoint = `http://127.0.0.1:${port}`;
  const env = { ROOT_ACCESS_KEY_ID: users.owner.accessKeyId, ROOT_SECRET_ACCESS_KEY: users.owner.secretAccessKey };
  const said: string[] = [];
  const argv = [versitygw().path, '--quiet', '--port', `127.0.0.1:${port}`, 'posix', folder];
  const server = startProcess(argv, { cwd: folder, env, onLine: (line) => said.push(line) });
  const kill = (): void => server.signal('SIGKILL');
  process.on('exit', kill);
  const stop = async (): Promise<void> => {
    process.off('exit', kill);
    kill();
    await server.exited;
    rmSync(folder, { recursive: true, force: true });
  };
  for (let tries = 0; !(await fetch(endpoint, { method: 'HEAD' }).catch(() => undefined)); tries++) {
    if (tries === 600) {
      await stop();
      throw new Error(`versitygw did not start:\n${said.join('\n')}`);
    }
    await sleep(50);
  }
  return { endpoint, [Symbol.asyncDispose]: stop };
}
