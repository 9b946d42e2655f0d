import type { KeyPart } from '../../report/report.ts';
import { keyOf, stemOf, timeOfGeneration } from '../../stores/naming/names.ts';
import type { Scope } from '../../stores/naming/scope.ts';
import type { Address } from '../../stores/store.ts';
import type { Cache } from '../cache.ts';
import type { Label } from '../entry/entry.ts';

/** What is known of an entry that a cache might have had. */
export interface SeenEntry {
  key: string;
  /** Absent if the store does not tell, which it may only for a scope that the run reads. */
  scope?: Scope | undefined;
  samePaths: boolean;
  /** What else than `path` may have filed it elsewhere, as the end of a sentence. */
  pathsNote?: string;
  sameFamily: boolean;
  failed: boolean;
  created?: number;
  /** Whether the lookup came upon it. */
  found?: boolean;
  /** Why it was passed over, as a clause. */
  fault?: string | undefined;
  /** Whether the lookup took it although it is filed, or named, as release 1.0.0 did it. */
  isFormer?: boolean;
  lacksInnerFolder?: boolean;
  label?: Pick<Label, 'keyParts' | 'paths' | 'folder' | 'incomplete'>;
}

export function seenEntryOf({ identity, version }: Cache, address: Address, keyRoom: number): SeenEntry {
  const { name, scope } = address;
  return {
    // A long key is stored shortened.
    key: name.stem === stemOf(identity.key, keyRoom) ? identity.key : keyOf(name),
    scope,
    samePaths: address.version === version,
    sameFamily: identity.family.startsWith(name.family),
    failed: name.failed,
    created: timeOfGeneration(name.generation),
  };
}

const isText = (value: unknown): value is string => typeof value === 'string';
const mostParts = 200;

function isKeyPart(part: Partial<KeyPart> | null): boolean {
  if (!isText(part?.expression)) return false;
  const { value = '', files = [], fileCount = 0 } = part;
  const areFiles = Array.isArray(files) && files.every((file) => isText(file?.name) && isText(file.digest));
  return isText(value) && areFiles && Number.isSafeInteger(fileCount);
}

/** Whoever could write the store wrote the label, so one of the wrong shape is left out. */
export function withLabel(sighting: SeenEntry, { key, keyParts, paths, folder, incomplete }: Label): SeenEntry {
  const isSound =
    keyParts.length <= mostParts && keyParts.every(isKeyPart) && paths.every(isText) && isText(folder ?? '');
  return isSound ? { ...sighting, key, label: { keyParts, paths, folder, incomplete } } : sighting;
}
