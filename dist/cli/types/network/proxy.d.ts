import type { Agent } from 'node:http';
import type { Environment } from '../base/context.ts';
/** The entries of `no_proxy`: each is `*`, or a host that stands for its subdomains too, perhaps with a port. */
export declare function noProxyEntries(env: Environment): string[];
/** The proxy for URLs of a protocol, before any exemption. */
export declare function proxyForProtocol(protocol: string, env: Environment): URL | undefined;
/** The proxies' passwords, in each form in which a log could show them: plain, URL-encoded and as Basic credentials. */
export declare function proxySecrets(env: Environment): string[];
/** An agent that keeps its connections. The caller destroys it. */
export declare function agentFor(url: URL, env: Environment): Promise<Agent>;
