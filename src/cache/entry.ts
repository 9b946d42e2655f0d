import { type Archive, type ByteSource, openArchive } from '../archive/archive.ts';
import { BadEntry } from '../archive/faults.ts';
import type { KeyPart } from '../report/report.ts';
import type { Address, Blob } from '../stores/store.ts';
import type { Operation } from './operation.ts';

/** What an entry says about itself, in its index. */
export interface Label {
  /** Whole, and as it was written. */
  key: string;
  keyParts: KeyPart[];
  paths: string[];
}

/** An entry whose index has been read. */
export interface Entry extends Archive {
  address: Address;
  label: Label;
}

function readLabel(json: unknown): Label {
  const label = json as Partial<Label> | null;
  if (typeof label?.key !== 'string' || !Array.isArray(label.keyParts) || !Array.isArray(label.paths)) {
    throw new BadEntry('its label lacks its key or its paths');
  }
  return label as Label;
}

function sourceOf(blob: Blob, { call }: Operation): ByteSource {
  return {
    size: blob.size,
    async read(offset, length, afresh, signal = call.signal) {
      const bytes = Buffer.allocUnsafeSlow(length);
      if (length > 0) await blob.read(offset, bytes, { ...call, signal, afresh });
      return bytes;
    },
  };
}

export function openEntry(operation: Operation, address: Address): Promise<Entry> {
  return operation.timed('lookup', async () => {
    const blob = await (await operation.store()).open(address, operation.call);
    operation.blobs.push(blob);
    const archive = await openArchive(sourceOf(blob, operation));
    return { ...archive, address, label: readLabel(archive.index.label) };
  });
}
