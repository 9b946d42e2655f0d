import { type Archive, type ByteSource, openArchive } from '../../archive/format/archive.ts';
import { BadEntry } from '../../archive/format/errors.ts';
import type { Footer, Trailer } from '../../archive/format/trailer.ts';
import { type Call, errorKindOf } from '../../network/call.ts';
import type { KeyPart } from '../../report/report.ts';
import type { Address, Blob, Store } from '../../stores/store.ts';
import { type Keyring, signatureFault } from './signing.ts';

/** What an entry says about itself, in its index. */
export interface Label {
  /** The whole key, as it was written. A name may hold only a shortened form. */
  key: string;
  keyParts: KeyPart[];
  /** Variables appear as `$NAME`, without their values. */
  paths: string[];
  /** Where in the clone it was saved. Release 1.0.0 did not record that, so its entries may be another cache's. */
  folder?: string;
  /** The commit of the run that saved it. */
  commit?: string;
  /** Set if some files could not be read. Its name then has the `failed` flag, which makes it only a fallback. */
  incomplete?: boolean;
  /** The versions of the caches, saved in the same step, whose folders lie inside it and were left to them. */
  without?: string[];
  /** How many of its last segments hold the record of its sources. */
  sourceSegments?: number;
  /** How often jobs have added downloads to the first entry under this key. */
  grown?: number;
  /** Its base's address, as the scope's `folder` in the store and a `name`, and its base's digest. */
  base?: { folder: string; name: string; digest: string };
}

/** An entry whose index has been read. */
export interface Entry extends Archive {
  address: Address;
  label: Label;
}

export class BaseMissing extends BadEntry {
  constructor() {
    super('its base is gone');
  }
}

/** The entry, or its base, has no signature that a `verify-key` accepts. */
export class BadSignature extends BadEntry {}

/** Whether an error means that the entry is unusable, as opposed to a failure of the store or of this machine. */
export function isEntryFault(error: unknown): boolean {
  return error instanceof BadEntry || errorKindOf(error) === 'missing';
}

export function readLabel(json: unknown): Label {
  const label = json as Partial<Label> | null;
  if (typeof label?.key !== 'string' || !Array.isArray(label.keyParts) || !Array.isArray(label.paths)) {
    throw new BadEntry('its label lacks its key or its paths');
  }
  return label as Label;
}

/** Opens entries of one store, checks their signatures, and closes them all at the end. */
export class EntryReader {
  private readonly store: Store;
  private readonly call: Call;
  private readonly namespace: string;
  private readonly keyring: Keyring | undefined;
  private readonly blobs: Blob[] = [];

  constructor(store: Store, call: Call, namespace: string, keyring: Keyring | undefined) {
    this.store = store;
    this.call = call;
    this.namespace = namespace;
    this.keyring = keyring;
  }

  /** `localIndex` may supply the index, which is then not fetched. */
  async open(address: Address, localIndex?: (footer: Footer) => Promise<Trailer | undefined>): Promise<Entry> {
    const blob = await this.store.open(address, this.call);
    this.blobs.push(blob);
    const archive = await openArchive(this.sourceOf(blob), async (footer) => {
      // A pull request is never given the signing key, and nobody else reads what it wrote.
      const keyring = address.scope.kind === 'pull' ? undefined : this.keyring;
      const fault = keyring && signatureFault(keyring, this.namespace, address, footer);
      if (fault) throw new BadSignature(fault);
      return localIndex?.(footer);
    });
    return { ...archive, address, label: readLabel(archive.index.label) };
  }

  async close(): Promise<void> {
    await Promise.allSettled(this.blobs.splice(0).map((blob) => blob.close()));
  }

  private sourceOf(blob: Blob): ByteSource {
    const { call } = this;
    return {
      size: blob.size,
      async read(offset, length, bypassCopies, signal = call.signal) {
        const bytes = Buffer.allocUnsafeSlow(length);
        if (length > 0) await blob.read(offset, bytes, { ...call, signal, bypassCopies });
        return bytes;
      },
    };
  }
}
