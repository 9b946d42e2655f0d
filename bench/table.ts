import { type Bench, link, type Section } from './bench.ts';
import { stockVersion } from './contenders.ts';
import { describeMachine } from './machine.ts';

const line = (cells: string[]) => `| ${cells.join(' | ')} |`;

export function render(bench: Bench, sections: Section[]): string {
  const heads = ['Tree', 'Measure', 'pitlane', `@actions/cache ${stockVersion}`, 'Ratio', 'Target', 'Met'];
  const lines = sections.flatMap(({ subject, findings }) =>
    findings.map(({ measure, ours, peer, ratio, target }, index) =>
      line([index === 0 ? subject : '', measure, ours, peer, ratio, target.text, target.met ? 'yes' : '**no**']),
    ),
  );
  return [
    line(heads),
    line(heads.map(() => '---')),
    ...lines,
    '',
    `- Machine: ${describeMachine(bench.node)}. The stand-in shares the cores.`,
    `- Link: ${link.bytesPerSecond / 1e6} MB/s shared by all connections, ${link.latencyMs} ms for each request.`,
    `- Times: whole processes, by turns; the median of ${bench.rounds}, with the range in brackets.`,
    '- Peak memory: the largest single process, in its worst round. The tar and zstd of @actions/cache are not added.',
    '- @actions/cache downloads in one request here, and in parallel ranges from Azure. One request fills this link.',
  ].join('\n');
}
