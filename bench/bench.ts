import { join, resolve } from 'node:path';

export const projectRoot = resolve(import.meta.dirname, '..');

/** Kept between runs: the trees, which are slow to make. */
export const workFolder = join(projectRoot, 'bench/.work');

export const link = { bytesPerSecond: 125_000_000, latencyMs: 20 };

/** What a row is given. */
export interface Bench {
  rounds: number;
  /** The Node that runs every contender. */
  node: string;
  /** A new, empty folder, which lasts until the whole run ends. */
  folder(label: string): string;
  /** Progress goes to standard error, so that standard output is the report alone. */
  say(line: string): void;
}

/** One line of the report. */
export interface Finding {
  measure: string;
  ours: string;
  peer: string;
  ratio: string;
  /** The median times, where the measure is a time. */
  seconds?: { ours: number; peer: number };
  target?: { text: string; met: boolean };
}

export interface Section {
  subject: string;
  /** What pitlane is set beside. */
  peer: string;
  findings: Finding[];
}

export interface Row {
  /** What selects it on the command line. */
  name: string;
  /** Unless the command line says how many. */
  rounds?: number;
  run(bench: Bench): Promise<Section>;
}

/** A mistake in the arguments or the set-up, or a wrong result: shown without a stack trace. */
export class BenchError extends Error {}
