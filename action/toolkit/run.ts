import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { environmentFor } from '../../src/base/child-environment.ts';
import type { Environment } from '../../src/base/context.ts';
import type { Operation } from '../../src/cache/operation/operation.ts';
import { noProxyEntries, proxyForProtocol } from '../../src/network/proxy.ts';
import { offeredService } from '../../src/stores/github/cache-service.ts';
import { debug } from '../runner.ts';
import { killTree } from './kill-tree.ts';
import type { ToolkitMessage, ToolkitRequest } from './messages.ts';
import { Transcript } from './transcript.ts';

/** Makes one call of @actions/cache, and kills it with its tar on a cancel or at the deadline. */
export async function runToolkit(request: ToolkitRequest, operation: Operation): Promise<Transcript> {
  const { env, directories } = operation.cache.context;
  const { signal } = operation.call;
  signal.throwIfAborted();
  // The toolkit stages a whole archive, and removes it only if it gets to its end.
  const temporary = mkdtempSync(join(env.RUNNER_TEMP || tmpdir(), 'pitlane-toolkit-'));
  const transcript = new Transcript();
  try {
    // Assembled so that ncc does not take it for an asset: the build puts toolkit.js beside the action's bundle.
    const child = spawn(process.execPath, [join(import.meta.dirname, ['toolkit', 'js'].join('.'))], {
      cwd: directories.workspace,
      env: toolkitEnvironment(env, directories.workspace, temporary),
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
      detached: process.platform !== 'win32',
      windowsHide: true,
    });
    const kill = (): void => void (child.pid && killTree(child.pid));
    signal.addEventListener('abort', kill);
    child.stderr?.on('data', (chunk: Buffer) => transcript.add({ kind: 'output', text: chunk.toString() }));
    child.on('message', (message: ToolkitMessage) => {
      transcript.add(message);
      // The child's idle connections and timers would keep it alive.
      if (transcript.ended) kill();
      if (message.kind === 'log') forwardLog(message, operation);
    });
    await new Promise((resolve, reject) => {
      // On Windows a process's id is free for another as soon as it has exited.
      if (process.platform !== 'win32') child.on('exit', kill);
      child.on('error', reject).on('close', resolve);
      if (child.connected) child.send(request, () => undefined);
    }).finally(() => signal.removeEventListener('abort', kill));
  } finally {
    rmSync(temporary, { recursive: true, force: true, maxRetries: 3 });
  }
  if (!transcript.ended) signal.throwIfAborted();
  return transcript;
}

function forwardLog({ level, text }: { level: string; text: string }, { cache, controls }: Operation): void {
  if (level === 'add-mask') controls.onSecret?.(text);
  else if (level === 'info' && /^((Received|Sent) \d+ of \d+ \((?!100)|Attempt \d)/.test(text)) {
    controls.onNotice?.(`${cache.identity.name}: ${text}`);
  } else if (cache.context.env.RUNNER_DEBUG === '1') debug(`toolkit: ${text}`);
}

/** Under RUNNER_DEBUG the toolkit would read each archive a second time, to list it. */
const WITHHELD = /^(RUNNER_DEBUG|(HTTPS?|ALL|NO)_PROXY)$/i;

/** The toolkit's two HTTP clients follow different proxy rules. These variables mean the same to both. */
function proxyVariables(env: Environment): Record<string, string | undefined> {
  const exempt = noProxyEntries(env);
  if (exempt.includes('*')) return {};
  const service = offeredService(env) === 'v2' ? env.ACTIONS_RESULTS_URL : env.ACTIONS_CACHE_URL;
  return {
    https_proxy: proxyForProtocol('https:', env)?.href,
    // Azure's client would fall back on it for https too.
    http_proxy: service?.startsWith('https:') ? undefined : proxyForProtocol('http:', env)?.href,
    no_proxy: ['localhost', '127.0.0.1', ...exempt.flatMap((host) => [host, `.${host}`])].join(),
  };
}

function toolkitEnvironment(env: Environment, workspace: string, temporary: string): Environment {
  return {
    ...Object.fromEntries(Object.entries(environmentFor('toolkit', env)).filter(([name]) => !WITHHELD.test(name))),
    ...proxyVariables(env),
    GITHUB_WORKSPACE: workspace,
    RUNNER_TEMP: temporary,
  };
}
