import { type KeyObject } from 'node:crypto';
import type { Environment } from '../../base/context.ts';
import type { CacheSettings } from '../../options/tables/cache-settings.ts';
import type { Address } from '../../stores/store.ts';
export interface KeyPair {
    signingKey: string;
    verifyKey: string;
}
/** The key that a cache signs with, and the keys that it accepts. A cache without either has no keyring. */
export interface Keyring {
    signer: KeyObject | undefined;
    trusted: KeyObject[];
}
/** Each key is one line that says which half it is, because it has to survive web forms and shells. */
export declare function makeKeyPair(): KeyPair;
/** For a child process, which is not given the signing key: its restores must still refuse unsigned entries. */
export declare function verifyingVariables(env: Environment): Environment;
export declare function readKeyring({ signingKey, verifyKey }: Partial<Pick<CacheSettings, 'signingKey' | 'verifyKey'>>, env: Environment, onSecret?: (secret: string) => void): Keyring | undefined;
export declare function signEntry(signer: KeyObject, namespace: string, address: Address, digest: string): Buffer;
/** What is wrong with an entry's signature, as a clause. */
export declare function signatureFault({ trusted }: Keyring, namespace: string, address: Address, { digest, signature }: {
    digest: string;
    signature: Buffer;
}): string | undefined;
