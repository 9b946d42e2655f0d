import type { Agent } from 'node:http';
import type { Environment } from '../context/context.ts';
/** The proxy for a URL, by the variables and rules that GitHub's runner documents. Loopback is never proxied. */
export declare function proxyFor(url: URL, env: Environment): URL | undefined;
/** An agent that keeps its connections. The caller destroys it. */
export declare function agentFor(url: URL, env: Environment): Promise<Agent>;
