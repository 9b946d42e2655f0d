import { type KeyObject } from 'node:crypto';
import type { Environment } from '../context/context.ts';
import type { CacheSettings } from '../options/cache-settings.ts';
import type { Address } from '../stores/store.ts';
export interface KeyPair {
    signingKey: string;
    verifyKey: string;
}
/** The keys of a cache that has either. */
export interface Keyring {
    signer: KeyObject | undefined;
    trusted: KeyObject[];
}
/** Each on one line that says which half it is, as a secret's value has to survive forms and shells. */
export declare function makeKeyPair(): KeyPair;
/** For a command that is not given the signing key. Its own restores must not take unsigned entries for that. */
export declare function verifyingVariables(env: Environment): Environment;
export declare function readKeyring({ signingKey, verifyKey }: Partial<Pick<CacheSettings, 'signingKey' | 'verifyKey'>>, env: Environment, onSecret?: (secret: string) => void): Keyring | undefined;
export declare function signEntry(signer: KeyObject, namespace: string, address: Address, digest: string): Buffer;
/** What is wrong with an entry's signature, as a clause. */
export declare function signatureFault({ trusted }: Keyring, namespace: string, address: Address, { digest, signature }: {
    digest: string;
    signature: Buffer;
}): string | undefined;
