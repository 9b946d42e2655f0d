import { createHmac, randomBytes } from 'node:crypto';
import { type Clock, HOUR, SECOND } from './clock.ts';
import type { Call } from './router.ts';

export const READ = 1;
export const WRITE = 2;

export interface Grant {
  Scope: string;
  Permission: number;
}

/** A workflow's `permissions:`, such as `{ actions: 'write' }`. What is not named is `none`, apart from `metadata`. */
export type Permissions = Record<string, 'read' | 'write' | 'none'>;

const encode = (value: object) => Buffer.from(JSON.stringify(value)).toString('base64url');
const tokenOf = (call: Call) => /^(?:bearer|token) (\S+)$/i.exec(call.headers.authorization ?? '')?.[1] ?? '';

/** Issues and checks a job's two credentials: the runtime token of the cache service, and the REST token. */
export class Tokens {
  readonly #secret = randomBytes(32);
  readonly #rest = new Map<string, Permissions>();
  readonly #clock: Clock;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  sign(text: string, encoding: 'base64' | 'base64url'): string {
    return createHmac('sha256', this.#secret).update(text).digest(encoding);
  }

  issueRuntime(grants: Grant[]): string {
    const nbf = Math.floor(this.#clock.now() / SECOND);
    const claims = { ac: JSON.stringify(grants), nbf, exp: nbf + (6 * HOUR) / SECOND, repository_id: '1' };
    const signed = `${encode({ typ: 'JWT', alg: 'HS256' })}.${encode(claims)}`;
    return `${signed}.${this.sign(signed, 'base64url')}`;
  }

  /** In the order that lookups try them. Nothing, unless the call bears a runtime token that is genuine and alive. */
  grantsOf(call: Call): Grant[] | undefined {
    const [header, payload = '', signature] = tokenOf(call).split('.');
    if (signature !== this.sign(`${header}.${payload}`, 'base64url')) return undefined;
    const claims = JSON.parse(Buffer.from(payload, 'base64url').toString());
    return this.#clock.now() < claims.exp * SECOND ? JSON.parse(claims.ac) : undefined;
  }

  issueRest(permissions: Permissions): string {
    const token = `stand-in-${randomBytes(16).toString('hex')}`;
    this.#rest.set(token, { metadata: 'read', ...permissions });
    return token;
  }

  permissionsOf(call: Call): Permissions | undefined {
    return this.#rest.get(tokenOf(call));
  }
}
