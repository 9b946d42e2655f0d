import { createPrivateKey, createPublicKey, generateKeyPairSync, type KeyObject, sign, verify } from 'node:crypto';
import type { Environment } from '../../base/context.ts';
import { ConfigurationError } from '../../base/errors.ts';
import type { CacheSettings } from '../../options/tables/cache-settings.ts';
import { formatName } from '../../stores/naming/names.ts';
import { scopeId } from '../../stores/naming/scope.ts';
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

/** What goes before the 32 bytes of an Ed25519 key in DER (RFC 8410). */
const derPrefix = { private: '302e020100300506032b657004220420', public: '302a300506032b6570032100' };

/** Each key is one line that says which half it is, because it has to survive web forms and shells. */
export function makeKeyPair(): KeyPair {
  const { d, x } = generateKeyPairSync('ed25519').privateKey.export({ format: 'jwk' });
  return { signingKey: `pitlane-private-${d}`, verifyKey: `pitlane-public-${x}` };
}

/** No error message quotes the text, which may be the private key in the wrong option. */
function readKey(text: string, half: 'private' | 'public', option: string): KeyObject {
  const [, written, bytes = ''] = /^pitlane-(private|public)-([\w-]{43})$/.exec(text.trim()) ?? [];
  if (written !== half) {
    const problem = written ? `holds the ${written} half of a pair, not the ${half} one` : 'is not a key';
    throw new ConfigurationError(
      `${option} ${problem}. "pitlane keygen" makes a pair; use its pitlane-${half}-… line.`,
    );
  }
  const key = Buffer.concat([Buffer.from(derPrefix[half], 'hex'), Buffer.from(bytes, 'base64url')]);
  return half === 'private'
    ? createPrivateKey({ key, format: 'der', type: 'pkcs8' })
    : createPublicKey({ key, format: 'der', type: 'spki' });
}

const inheritedKeys = (env: Environment): string[] => env.PITLANE_VERIFY_KEY?.split(/\s+/).filter(Boolean) ?? [];

/** For a child process, which is not given the signing key: its restores must still refuse unsigned entries. */
export function verifyingVariables(env: Environment): Environment {
  const secret = env.PITLANE_SIGNING_KEY?.trim();
  if (!secret) return {};
  const { x } = createPublicKey(readKey(secret, 'private', 'PITLANE_SIGNING_KEY')).export({ format: 'jwk' });
  return { PITLANE_VERIFY_KEY: [...inheritedKeys(env), `pitlane-public-${x}`].join(' ') };
}

export function readKeyring(
  { signingKey, verifyKey = [] }: Partial<Pick<CacheSettings, 'signingKey' | 'verifyKey'>>,
  env: Environment,
  onSecret?: (secret: string) => void,
): Keyring | undefined {
  const secret = signingKey ?? (env.PITLANE_SIGNING_KEY?.trim() || undefined);
  for (const text of [secret, ...verifyKey.filter((key) => key.includes('private'))]) if (text) onSecret?.(text);
  const signer =
    secret === undefined ? undefined : readKey(secret, 'private', signingKey ? '"signing-key"' : 'PITLANE_SIGNING_KEY');
  // A signer that restored unsigned entries would go on to sign whatever they had put in its tree.
  const trusted = [
    ...verifyKey.map((key) => readKey(key, 'public', '"verify-key"')),
    ...inheritedKeys(env).map((key) => readKey(key, 'public', 'PITLANE_VERIFY_KEY')),
    ...(signer ? [createPublicKey(signer)] : []),
  ];
  return trusted.length > 0 ? { signer, trusted } : undefined;
}

/** The whole address is signed, so that a signed entry cannot be copied to another key, scope or namespace. */
function signedMessage(namespace: string, { scope, version, name }: Address, digest: string): Buffer {
  return Buffer.from(JSON.stringify(['pitlane entry', namespace, scopeId(scope), version, formatName(name), digest]));
}

export function signEntry(signer: KeyObject, namespace: string, address: Address, digest: string): Buffer {
  return sign(null, signedMessage(namespace, address, digest), signer);
}

/** What is wrong with an entry's signature, as a clause. */
export function signatureFault(
  { trusted }: Keyring,
  namespace: string,
  address: Address,
  { digest, signature }: { digest: string; signature: Buffer },
): string | undefined {
  if (signature.every((byte) => byte === 0)) return 'it is not signed';
  const message = signedMessage(namespace, address, digest);
  return trusted.some((key) => verify(null, message, key, signature))
    ? undefined
    : 'its signature fits no "verify-key"';
}
