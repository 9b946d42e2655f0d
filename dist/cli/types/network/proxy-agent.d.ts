import type { Agent } from 'node:http';
export declare function agentThrough(proxy: URL, target: URL): Agent;
