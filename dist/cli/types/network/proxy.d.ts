import type { Agent } from 'node:http';
import type { Environment } from '../context/context.ts';
/** The entries of `no_proxy`: each is `*`, or a host that stands for its subdomains too, perhaps with a port. */
export declare function exemptions(env: Environment): string[];
/** The proxy for URLs of a protocol, before any exemption. */
export declare function proxyOf(protocol: string, env: Environment): URL | undefined;
/** The proxy for a URL, by the variables and rules that GitHub's runner documents. Loopback is never proxied. */
export declare function proxyFor(url: URL, env: Environment): URL | undefined;
/** The proxies' passwords, in each form that they take on the way. */
export declare function proxySecrets(env: Environment): string[];
/** An agent that keeps its connections. The caller destroys it. */
export declare function agentFor(url: URL, env: Environment): Promise<Agent>;
