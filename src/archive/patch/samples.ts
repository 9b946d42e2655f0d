/** Tells from one segment of the base whether its neighbours are worth fetching. */

import { closeSync, readSync } from 'node:fs';
import { ignoreFsError } from '../../base/errors.ts';
import { openToRead } from '../pack/pack-segment.ts';
import type { ScannedItem } from '../pack/scan.ts';
import { denseRanges } from '../unpack/unpack-segment.ts';
import { BlockTable, blockBytes } from './block-table.ts';
import { commonStart } from './match.ts';

const sampleBytes = 1024;
const maxSamples = 4096;
/** Not a power of two, so that samples do not all fall on the same part of a database's pages. */
const minSpacing = 30_011;

/** A sample counts as found if it has a run of this many bytes that the segment has too. */
const foundBytes = sampleBytes / 2;

/** The files have to hold about this share of a segment's bytes. */
const minShareFound = 1 / 2;

/** Short ranges of the changed files, at even distances. */
export class Samples {
  private readonly samples: Buffer[] = [];
  private readonly spacing: number;

  constructor(files: readonly ScannedItem[]) {
    const total = files.reduce((sum, { size }) => sum + size, 0);
    this.spacing = Math.max(minSpacing, Math.ceil(total / maxSamples));
    for (const file of files) ignoreFsError(() => this.takeFrom(file));
  }

  /** Whether the files seem to hold a good part of this content. */
  resemble(content: Buffer): boolean {
    const table = new BlockTable(content.length, blockBytes);
    table.add(content, 0);
    const found = this.samples.filter((sample) => isIn(content, table, sample));
    const denseBytes = denseRanges(content).reduce((sum, [from, to]) => sum + to - from, 0);
    return found.length * this.spacing >= denseBytes * minShareFound;
  }

  private takeFrom({ path, size }: ScannedItem): void {
    const descriptor = openToRead(path);
    try {
      for (let offset = 0; offset + sampleBytes <= size; offset += this.spacing) {
        const sample = Buffer.alloc(sampleBytes);
        readSync(descriptor, sample, 0, sampleBytes, offset);
        // Unrelated files have zeros in common too.
        if (sample.some((byte) => byte !== 0)) this.samples.push(sample);
      }
    } finally {
      closeSync(descriptor);
    }
  }
}

function isIn(content: Buffer, table: BlockTable, sample: Buffer): boolean {
  for (const hint of table.hintsIn(sample, 0, sampleBytes - foundBytes)) {
    if (commonStart(sample.subarray(hint.at), content.subarray(hint.position)) >= foundBytes) return true;
  }
  return false;
}
