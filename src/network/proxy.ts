import type { Agent } from 'node:http';
import type { Environment } from '../context/context.ts';
import { ServiceError } from './call.ts';

function isExempt(url: URL, list: string): boolean {
  const host = url.hostname.toLowerCase();
  if (host === 'localhost' || host === '[::1]' || /^127(\.\d+){3}$/.test(host)) return true;
  const names = [host, `${host}:${url.port || (url.protocol === 'https:' ? 443 : 80)}`];
  return list
    .toLowerCase()
    .split(/[\s,]+/)
    .map((entry) => entry.replace(/^\*?\./, ''))
    .some((entry) => entry === '*' || (entry !== '' && names.some((name) => `.${name}`.endsWith(`.${entry}`))));
}

/** The proxy for a URL, by the variables and rules that GitHub's runner documents. Loopback is never proxied. */
export function proxyFor(url: URL, env: Environment): URL | undefined {
  const variable = url.protocol === 'https:' ? 'https_proxy' : 'http_proxy';
  const written = (env[variable] || env[variable.toUpperCase()])?.trim();
  if (!written || isExempt(url, env.no_proxy || env.NO_PROXY || '')) return undefined;
  const proxy = /^[a-z][a-z0-9+]*:\/\//i.test(written) ? written : `http://${written}`;
  // The value may hold a password, so the message leaves it out.
  if (!URL.canParse(proxy) || !/^https?:/i.test(proxy)) {
    throw new ServiceError('permanent', `${variable} is not an http:// or https:// URL`);
  }
  return new URL(proxy);
}

/** An agent that keeps its connections. The caller destroys it. */
export async function agentFor(url: URL, env: Environment): Promise<Agent> {
  const proxy = proxyFor(url, env);
  const secure = url.protocol === 'https:';
  const options = { keepAlive: true };
  if (!proxy) return new (await (secure ? import('node:https') : import('node:http'))).Agent(options);
  if (secure) return new (await import('https-proxy-agent')).HttpsProxyAgent(proxy, options);
  return new (await import('http-proxy-agent')).HttpProxyAgent(proxy, options);
}
