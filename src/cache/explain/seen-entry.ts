import type { KeyPart } from '../../report/report.ts';
import { keyOf, stemOf, timeOfGeneration } from '../../stores/naming/names.ts';
import type { Scope } from '../../stores/naming/scope.ts';
import type { Address } from '../../stores/store.ts';
import type { Cache } from '../cache.ts';
import type { Label } from '../entry/entry.ts';

/** What is known about an entry that may explain a miss: from its name, and perhaps from its label. */
export interface SeenEntry {
  key: string;
  /** Absent if the store does not tell. The entry is then in a scope that the run reads. */
  scope?: Scope | undefined;
  samePaths: boolean;
  /** What besides `path` may have given it another version, as the end of a sentence. */
  pathsNote?: string;
  sameFamily: boolean;
  failed: boolean;
  created?: number;
  /** Whether the lookup found it. */
  found?: boolean;
  /** Why the lookup passed it over. */
  error?: unknown;
  /** Whether the lookup found it under the version or the key of release 1.0.0. */
  isFormer?: boolean;
  lacksInnerFolder?: boolean;
  label?: Pick<Label, 'keyParts' | 'paths' | 'folder' | 'incomplete'>;
}

export function seenEntryOf({ identity, version }: Cache, address: Address, maxKeyLength: number): SeenEntry {
  const { name, scope } = address;
  return {
    // A long key is stored shortened.
    key: name.stem === stemOf(identity.key, maxKeyLength) ? identity.key : keyOf(name),
    scope,
    samePaths: address.version === version,
    sameFamily: identity.family.startsWith(name.family),
    failed: name.failed,
    created: timeOfGeneration(name.generation),
  };
}

const isText = (value: unknown): value is string => typeof value === 'string';
const maxKeyParts = 200;

function isKeyPart(part: Partial<KeyPart> | null): boolean {
  if (!isText(part?.expression)) return false;
  const { value = '', files = [], fileCount = 0 } = part;
  const areFiles = Array.isArray(files) && files.every((file) => isText(file?.name) && isText(file.digest));
  return isText(value) && areFiles && Number.isSafeInteger(fileCount);
}

/** A label is untrusted input, so one of the wrong shape is ignored. */
export function withLabel(seen: SeenEntry, { key, keyParts, paths, folder, incomplete }: Label): SeenEntry {
  const isValid =
    keyParts.length <= maxKeyParts && keyParts.every(isKeyPart) && paths.every(isText) && isText(folder ?? '');
  return isValid ? { ...seen, key, label: { keyParts, paths, folder, incomplete } } : seen;
}
