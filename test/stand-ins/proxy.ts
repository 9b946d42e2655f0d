import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer, type IncomingMessage, request, type ServerResponse } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import type { AddressInfo, Socket } from 'node:net';
import { join } from 'node:path';
import { scratch } from '../support/trees.ts';

/** The name that only the proxy knows. */
export const PROXIED_HOST = 'cache.invalid';
/** The name that only the client knows. */
export const DIRECT_HOST = 'results.direct.invalid';

export interface ProxyOptions {
  /** The loopback origin that `PROXIED_HOST` leads to. */
  target: string;
  /** Whether that host speaks TLS, which takes `openssl`. */
  secure?: boolean;
  /** `user:password`. Without it, anyone may pass. */
  credentials?: string;
  /** Accepts requests and never answers. */
  silent?: boolean;
}

/** Keeps a client that goes round the proxy from asking a real resolver. */
const RESOLVER = `
const dns = require('node:dns');
const { lookup } = dns;
dns.lookup = (name, options, done) =>
  name === '${DIRECT_HOST}' || name === '127.0.0.1'
    ? lookup('127.0.0.1', options, done)
    : process.nextTick(done ?? options, Object.assign(new Error('no such host: ' + name), { code: 'ENOTFOUND' }));
`;

function certify(folder: string): { key: Buffer; cert: Buffer } {
  const subject = `-subj /CN=${PROXIED_HOST} -addext subjectAltName=DNS:${PROXIED_HOST}`;
  const args = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key -out cert -days 1 ${subject}`;
  execFileSync('openssl', args.split(' '), { cwd: folder, stdio: 'pipe' });
  return { key: readFileSync(join(folder, 'key')), cert: readFileSync(join(folder, 'cert')) };
}

/** An HTTP proxy on loopback, which forwards and tunnels to one server and nowhere else. */
export async function startProxy({ target, secure = false, credentials, silent }: ProxyOptions) {
  const folder = scratch();
  const origin = `${secure ? 'https' : 'http'}://${PROXIED_HOST}`;
  const methods: string[] = [];
  const sockets = new Set<Socket>();

  // The whole URL goes on, so that the URLs that the server hands out name this host too.
  const relay = (incoming: IncomingMessage, response: ServerResponse) => {
    const { method, headers } = incoming;
    const path = incoming.url?.startsWith('/') ? origin + incoming.url : incoming.url;
    const outgoing = request(target, { method, headers, path, agent: false }, (answer) => {
      answer.pipe(response.writeHead(answer.statusCode ?? 502, answer.headers));
    });
    incoming.pipe(outgoing.on('error', () => response.destroy()));
  };
  const statusFor = ({ method = '', url = '', headers }: IncomingMessage): number => {
    methods.push(method);
    const expected = credentials && `Basic ${Buffer.from(credentials).toString('base64')}`;
    if (expected && headers['proxy-authorization'] !== expected) return 407;
    return new URL(method === 'CONNECT' ? `http://${url}` : url).hostname === PROXIED_HOST ? 200 : 403;
  };

  const host = secure ? createSecureServer(certify(folder), relay) : createServer(relay);
  const server = createServer((incoming, response) => {
    const status = statusFor(incoming);
    if (silent) return;
    if (status === 200) relay(incoming, response);
    else response.writeHead(status).end();
  });
  server.on('connection', (socket) => sockets.add(socket.on('error', () => socket.destroy())));
  server.on('connect', (incoming, socket) => {
    const status = statusFor(incoming);
    if (silent) return;
    socket.write(`HTTP/1.1 ${status} Proxy\r\n\r\n`);
    if (status === 200) host.emit('connection', socket);
    else socket.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  writeFileSync(join(folder, 'resolver.cjs'), RESOLVER);

  return {
    /** `host:port` */
    address: `127.0.0.1:${(server.address() as AddressInfo).port}`,
    origin,
    /** Of each request that it was sent. */
    methods,
    /** For a Node client: the resolver, and trust in the certificate. */
    env: {
      NODE_OPTIONS: `--require=${join(folder, 'resolver.cjs')}`,
      ...(secure && { NODE_EXTRA_CA_CERTS: join(folder, 'cert') }),
    },
    async [Symbol.asyncDispose]() {
      for (const socket of sockets) socket.destroy();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}
