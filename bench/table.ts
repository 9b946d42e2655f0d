import { link, type Section } from './bench.ts';
import { describeMachine } from './machine.ts';

const line = (cells: string[]) => `| ${cells.join(' | ')} |`;

export function render(node: string, sections: (Section & { rounds: number })[]): string {
  const heads = ['Tree', 'Measure', 'pitlane', 'Peer', 'Ratio', 'Target', 'Met'];
  const lines = sections.flatMap(({ subject, peer: against, rounds, findings }) =>
    findings.map(({ measure, ours, peer, ratio, target }, index) =>
      line([
        index === 0 ? `${subject}. Peer: ${against}. Rounds: ${rounds}` : '',
        measure,
        ours,
        peer,
        ratio,
        target?.text ?? '',
        target ? (target.met ? 'yes' : '**no**') : '',
      ]),
    ),
  );
  return [
    line(heads),
    line(heads.map(() => '---')),
    ...lines,
    '',
    `- Machine: ${describeMachine(node)}. The stand-in or Ceph shares the cores.`,
    `- Link to the GitHub stand-in: ${link.bytesPerSecond / 1e6} MB/s shared by all connections, ${link.latencyMs} ms for each request. Ceph is on bare loopback.`,
    '- Times: whole processes, by turns; the median of the rounds, with the range in brackets.',
    "- Peak memory: the largest single process, in its worst round. A peer's other processes are not added.",
    '- @actions/cache downloads in parallel ranges, as it does from Azure.',
  ].join('\n');
}
