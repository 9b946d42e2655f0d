/** The part of Buildkite's agent API that the subcommands of a job call, in front of the stand-in's builds. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import type { Build } from '../stand-ins/agent/build.ts';
import type { Annotation } from '../stand-ins/agent/subcommands.ts';

export interface ApiJob {
  build: Build;
  stepKey: string | undefined;
  annotations: Annotation[];
}

type Reply = [status: number, body: object];

function answer({ build, stepKey, annotations }: ApiJob, path: string, body): Reply {
  const cancelled = /^\/builds\/(.+)\/cancel$/.exec(path)?.[1];
  if (cancelled) {
    const named = build.organization.builds.find(({ id }) => id === cancelled);
    named?.cancel();
    return named ? [200, { uuid: cancelled }] : [404, { message: 'No build found' }];
  }
  const exported = /^\/steps\/(.+)\/export$/.exec(path)?.[1];
  if (exported) {
    const step = build.describe(decodeURIComponent(exported));
    if (!step) return [404, { message: 'Not found' }];
    return [200, { output: body.attribute ? step[body.attribute] : JSON.stringify(step) }];
  }
  const call = path.replace(/^\/jobs\/[^/]+\//, '');
  if (call === 'annotations') annotations.push(body);
  else if (call === 'data/set') build.metaData.set(body.key, body.value);
  else if (call === 'data/exists') return [200, { exists: build.metaData.has(body.key) }];
  else if (call === 'data/get') {
    const value = build.metaData.get(body.key);
    return value === undefined ? [404, { message: 'No key found' }] : [200, { key: body.key, value }];
  } else if (call === 'pipelines') {
    try {
      build.upload(JSON.stringify(body.pipeline), undefined, stepKey);
    } catch (error) {
      return [422, { message: (error as Error).message }];
    }
  } else return [404, { message: `No route ${path}` }];
  return [200, {}];
}

/** Serves one job. */
export async function startAgentApi(job: ApiJob): Promise<{ endpoint: string } & Disposable> {
  const server = createServer(async (request, response) => {
    const body = JSON.parse((await text(request)) || '{}');
    const [status, reply] = answer(job, new URL(request.url ?? '', 'http://127.0.0.1').pathname, body);
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(reply));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const endpoint = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { endpoint, [Symbol.dispose]: () => server.close().closeAllConnections() };
}
