import type { Finding, Row } from '../bench.ts';
import { pitlane, stock } from '../contenders.ts';
import { size, sizes } from '../findings.ts';
import { history, shape } from '../replay/history.ts';
import { play, quotaBytes, type Tally } from '../replay/play.ts';

function warmShare(measure: string, ours: Tally['jobs'], peer: Tally['jobs']): Finding {
  const [own, other] = [ours, peer].map((jobs) => {
    const warm = jobs.filter((job) => job.warm).length;
    return `${((100 * warm) / jobs.length).toFixed(0)}% (${warm} of ${jobs.length})`;
  });
  return { measure, ours: own, peer: other, ratio: '', target: { text: 'all', met: ours.every(({ warm }) => warm) } };
}

function findingsOf(ours: Tally, peer: Tally): Finding[] {
  const first = ({ jobs }: Tally) => jobs.filter(({ opens }) => opens);
  const later = ({ jobs }: Tally) => jobs.slice(shape.legs);
  const bytes = (measure: string, name: 'peakBytes' | 'finalBytes') =>
    sizes(measure, ours[name], peer[name], { text: 'within the quota', met: ours[name] <= quotaBytes });
  return [
    warmShare("Jobs of pull requests' first runs that start warm", first(ours), first(peer)),
    warmShare("All jobs after main's first run that start warm", later(ours), later(peer)),
    {
      measure: "Evictions of main's newest entries or their bases",
      ours: String(ours.mainEvicted),
      peer: String(peer.mainEvicted),
      ratio: '',
      target: { text: 'none', met: ours.mainEvicted === 0 },
    },
    bytes('Bytes stored, at most', 'peakBytes'),
    bytes('Bytes stored, at the end', 'finalBytes'),
    sizes('Bytes uploaded', ours.uploadedBytes, peer.uploadedBytes, {
      text: 'at most a fifth',
      met: 5 * ours.uploadedBytes <= peer.uploadedBytes,
    }),
  ];
}

/** It counts bytes, not time, and its history is fixed, so further rounds would tell nothing. */
export const replay: Row = {
  name: 'replay',
  rounds: 1,
  async run(bench) {
    const runs = history();
    const contenders = [pitlane(bench), stock(bench)];
    const tallies: Tally[] = [];
    for (const contender of contenders) {
      bench.say(`  ${runs.length} runs of ${contender.name}`);
      tallies.push(await play(bench, contender, runs));
    }
    const { pulls, pushes, legs, files, fileBytes } = shape;
    return {
      subject: `Replay of ${pulls} pull requests of ${pushes} pushes: ${legs} legs of ${size(files * fileBytes)}, a quota of ${size(quotaBytes)}`,
      peer: contenders[1].name,
      findings: findingsOf(tallies[0], tallies[1]),
    };
  },
};
