/** Makes one call of @actions/cache. It is a process of its own, because that call cannot be aborted. */
import { subscribe } from 'node:diagnostics_channel';
import type { ClientRequest, IncomingMessage } from 'node:http';
import { restoreCache, saveCache } from '@actions/cache';
import { messageOf } from '../../src/base/errors.ts';
import { killTree } from './kill-tree.ts';
import type { ToolkitMessage, ToolkitRequest } from './messages.ts';

function send(message: ToolkitMessage): void {
  if (process.connected) process.send?.(message);
}

/** The toolkit writes each message of its own as one string, and passes on the output of programs as bytes. */
function capture(chunk: string | Uint8Array): boolean {
  if (typeof chunk !== 'string') send({ kind: 'output', text: Buffer.from(chunk).toString() });
  else {
    const [, level = 'info', data] = /^::([a-z-]+)::(.*)$/s.exec(chunk) ?? [];
    send({ kind: 'log', level, text: (data?.replace(/%(0A|0D|25)/g, decodeURIComponent) ?? chunk).trimEnd() });
  }
  return true;
}

function call(request: ToolkitRequest): Promise<string | number | undefined> {
  const { paths, enableCrossOsArchive } = request;
  if (request.verb === 'save') {
    return saveCache(paths, request.key, { uploadChunkSize: request.uploadChunkSize }, enableCrossOsArchive);
  }
  const [key = '', ...restoreKeys] = request.keys;
  return restoreCache(paths, key, restoreKeys, { lookupOnly: request.lookupOnly }, enableCrossOsArchive);
}

process.stdout.write = capture;
// The HTTP status is needed because the toolkit blames every refused reservation on another job, and a proxy's
// refusal on the network.
const sendStatus = ({ statusCode = 0 }: IncomingMessage): void => send({ kind: 'response', status: statusCode });
subscribe('http.client.response.finish', (event) => sendStatus((event as { response: IncomingMessage }).response));
subscribe('http.client.request.start', (event) => {
  const { request } = event as { request: ClientRequest };
  if (request.method === 'CONNECT') request.prependOnceListener('connect', sendStatus);
});
// The action was killed, and tar must not go on writing behind the job's back.
process.on('disconnect', () => killTree(process.pid));
process.on('uncaughtException', (error) => send({ kind: 'threw', text: messageOf(error) }));
process.once('message', async (request: ToolkitRequest) => send({ kind: 'returned', value: await call(request) }));
