import type { Agent } from 'node:http';
import type { Environment } from '../base/context.ts';
import { ServiceError } from './call.ts';

/** The entries of `no_proxy`: each is `*`, or a host that stands for its subdomains too, perhaps with a port. */
export function noProxyEntries(env: Environment): string[] {
  const entries = (env.no_proxy || env.NO_PROXY || '').toLowerCase().split(/[\s,]+/);
  return entries.map((entry) => entry.replace(/^\*?\./, '')).filter(Boolean);
}

/** Follows the rules that GitHub's runner documents. Loopback is never proxied. */
function isExempt(url: URL, env: Environment): boolean {
  const host = url.hostname.toLowerCase();
  if (host === 'localhost' || host === '[::1]' || /^127(\.\d+){3}$/.test(host)) return true;
  const names = [host, `${host}:${url.port || (url.protocol === 'https:' ? 443 : 80)}`];
  return noProxyEntries(env).some((entry) => entry === '*' || names.some((name) => `.${name}`.endsWith(`.${entry}`)));
}

function readProxy(variable: 'http_proxy' | 'https_proxy', env: Environment): URL | 'invalid' | undefined {
  const written = (env[variable] || env[variable.toUpperCase()])?.trim();
  if (!written) return undefined;
  const text = /^[a-z][a-z0-9+]*:\/\//i.test(written) ? written : `http://${written}`;
  if (!URL.canParse(text) || !/^https?:/i.test(text)) return 'invalid';
  const proxy = new URL(text);
  // A password is often pasted in as it is, and a bare "%" in it would fail to decode.
  for (const part of ['username', 'password'] as const) proxy[part] = encodeURIComponent(decoded(proxy[part]));
  return proxy;
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The proxy for URLs of a protocol, before any exemption. */
export function proxyForProtocol(protocol: string, env: Environment): URL | undefined {
  const variable = protocol === 'https:' ? 'https_proxy' : 'http_proxy';
  const proxy = readProxy(variable, env);
  // The value may hold a password, so the message leaves it out.
  if (proxy === 'invalid') throw new ServiceError('permanent', `${variable} is not an http:// or https:// URL`);
  return proxy;
}

/** The proxies' passwords, in each form in which a log could show them: plain, URL-encoded and as Basic credentials. */
export function proxySecrets(env: Environment): string[] {
  return (['http_proxy', 'https_proxy'] as const).flatMap((variable) => {
    const proxy = readProxy(variable, env);
    if (typeof proxy !== 'object' || !proxy.password) return [];
    const password = decoded(proxy.password);
    return [password, proxy.password, Buffer.from(`${decoded(proxy.username)}:${password}`).toString('base64')];
  });
}

/** An agent that keeps its connections. The caller destroys it. */
export async function agentFor(url: URL, env: Environment): Promise<Agent> {
  const proxy = isExempt(url, env) ? undefined : proxyForProtocol(url.protocol, env);
  if (proxy) return (await import('./proxy-agent.ts')).agentThrough(proxy, url);
  const http = await (url.protocol === 'https:' ? import('node:https') : import('node:http'));
  return new http.Agent({ keepAlive: true });
}
