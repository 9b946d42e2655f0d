import { type Finding, link } from './bench.ts';
import type { Phase } from './contenders.ts';
import { median } from './measure.ts';
import type { RoundTrips, Trial } from './round-trip.ts';

const MB = 1_000_000;
const TITLES = { restore: 'Restore', save: 'Save' };

export function size(bytes: number): string {
  return bytes < MB ? `${(bytes / 1000).toFixed(1)} kB` : `${(bytes / MB).toFixed(1)} MB`;
}

export const contents = ({ files, bytes }: RoundTrips): string => `${files.toLocaleString('en')} files, ${size(bytes)}`;

const timesOf = (trials: Trial[], phase: Phase) => summary(trials.map((trial) => trial[phase].seconds));

function summary(seconds: number[]): { middle: number; text: string } {
  const middle = median(seconds);
  const spread = ` (${Math.min(...seconds).toFixed(2)}–${Math.max(...seconds).toFixed(2)})`;
  return { middle, text: `${middle.toFixed(2)} s${seconds.length > 1 ? spread : ''}` };
}

export function speed(trips: RoundTrips, phase: Phase, atLeast: number): Finding {
  const seconds = (trials: Trial[]) => trials.map((trial) => trial[phase].seconds);
  return faster(TITLES[phase], seconds(trips.ours), seconds(trips.peer), atLeast);
}

export function faster(measure: string, ourSeconds: number[], peerSeconds: number[], atLeast: number): Finding {
  const [ours, peer] = [summary(ourSeconds), summary(peerSeconds)];
  const ratio = peer.middle / ours.middle;
  return {
    measure,
    ours: ours.text,
    peer: peer.text,
    ratio: `${ratio.toFixed(2)}x as fast`,
    seconds: { ours: ours.middle, peer: peer.middle },
    target: { text: atLeast === 1 ? 'no slower' : `${atLeast}x`, met: ratio >= atLeast },
  };
}

/** For a larger tree of ours beside a smaller one. */
export function growth(trips: RoundTrips, phase: Phase, atMost: number): Finding {
  const ratio = timesOf(trips.ours, phase).middle / timesOf(trips.peer, phase).middle;
  const target = { text: `at most ${atMost}x`, met: ratio <= atMost };
  return { ...speed(trips, phase, 1), ratio: `${ratio.toFixed(2)}x as long`, target };
}

/** The tree's bytes over the whole process's time, as a share of what the link can carry. */
export function linkUse(trips: RoundTrips, phase: Phase, atLeastPercent: number): Finding {
  const percent = (trials: Trial[]) => (100 * trips.bytes) / timesOf(trials, phase).middle / link.bytesPerSecond;
  const times = speed(trips, phase, 1);
  return {
    ...times,
    ours: `${times.ours}, ${percent(trips.ours).toFixed(1)}% of the link`,
    peer: `${times.peer}, ${percent(trips.peer).toFixed(1)}%`,
    target: { text: `${atLeastPercent}% of the link`, met: percent(trips.ours) >= atLeastPercent },
  };
}

export function sizes(measure: string, ours: number, peer: number, target: Finding['target']): Finding {
  return { measure, ours: size(ours), peer: size(peer), ratio: `${(ours / peer).toFixed(3)} of the size`, target };
}

/** The highest of all rounds, not the median: a limit has to hold every time. */
export function memory(measure: string, ourPeaks: number[], peerPeaks: number[], atMostMB: number): Finding {
  const ours = Math.max(...ourPeaks);
  return sizes(measure, ours, Math.max(...peerPeaks), { text: `${atMostMB} MB`, met: ours <= atMostMB * MB });
}

export function peakMemory(trips: RoundTrips, phase: Phase, atMostMB: number): Finding {
  const peaks = (trials: Trial[]) => trials.map((trial) => trial[phase].peakBytes);
  return memory(`Peak memory, ${phase}`, peaks(trips.ours), peaks(trips.peer), atMostMB);
}

export function storedSize(trips: RoundTrips): Finding {
  const stored = (trials: Trial[]) => median(trials.map((trial) => trial.storedBytes));
  const [ours, peer] = [stored(trips.ours), stored(trips.peer)];
  return sizes('Stored size', ours, peer, { text: 'no larger', met: ours <= peer });
}
