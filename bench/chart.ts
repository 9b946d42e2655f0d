import { BenchError, type Section } from './bench.ts';

/** The findings that the chart shows, from the top. */
const charted = [
  { row: 'node-modules', measure: 'Restore' },
  { row: 'node-modules', measure: 'Save' },
  { row: 'deltas', measure: 'Save after 1 file in 50 changed' },
];

export const chartedRows = [...new Set(charted.map(({ row }) => row))];

export interface Chart {
  title: string;
  note: string;
  pairs: { measure: string; ourSeconds: number; peerSeconds: number }[];
}

/** Picks the chart's figures out of a run's results. */
export function chartOf(sections: (Section & { row: string })[]): Chart {
  const sectionOf = (name: string) => {
    const section = sections.find(({ row }) => row === name);
    if (!section) throw new BenchError(`The chart needs the row ${name}.`);
    return section;
  };
  const pairs = charted.map(({ row, measure }) => {
    const seconds = sectionOf(row).findings.find((finding) => finding.measure === measure)?.seconds;
    if (!seconds) throw new BenchError(`The chart needs the time of "${measure}", which the row ${row} did not give.`);
    return { measure, ourSeconds: seconds.ours, peerSeconds: seconds.peer };
  });
  const { subject, peer } = sectionOf('node-modules');
  return {
    title: subject.replaceAll('`', ''),
    note: `Shorter is better. Median times beside ${peer}, on a local stand-in for GitHub's cache service.`,
    pairs,
  };
}

// In pixels.
const WIDTH = 720;
const MARGIN = 20;
const HEADER_HEIGHT = 62;
const PAIR_HEIGHT = 74;
const BAR_LEFT = 124;
const BAR_HEIGHT = 18;
const LONGEST_BAR = 420;

// The chart has its own background, so it stays legible where the page's theme differs from the browser's.
const STYLE = `<style>
@media (prefers-color-scheme: dark) {
  .card { fill: #0d1117; stroke: #3d444d }
  .strong { fill: #f0f6fc }
  .quiet { fill: #9198a1 }
  .ours { fill: #4493f8 }
  .peer { fill: #656c76 }
}
</style>`;
const LIGHT_COLOURS = { card: '#ffffff', strong: '#1f2328', quiet: '#59636e', ours: '#0969da', peer: '#8c959f' };

const paint = (kind: keyof typeof LIGHT_COLOURS) => `class="${kind}" fill="${LIGHT_COLOURS[kind]}"`;
const escapeXml = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
const inSeconds = (seconds: number) => `${seconds.toFixed(2)} s`;

function text(x: number, y: number, attributes: string, content: string): string {
  return `<text x="${x}" y="${y}" ${attributes}>${escapeXml(content)}</text>`;
}

function comparison(ourSeconds: number, peerSeconds: number): string {
  return ourSeconds <= peerSeconds
    ? `${(peerSeconds / ourSeconds).toFixed(1)}× as fast`
    : `${(ourSeconds / peerSeconds).toFixed(1)}× as long`;
}

/** An SVG of paired bars. All bars start at zero and share one scale. */
export function drawChart({ title, note, pairs }: Chart): string {
  const height = HEADER_HEIGHT + pairs.length * PAIR_HEIGHT + 6;
  const longest = Math.max(...pairs.flatMap(({ ourSeconds, peerSeconds }) => [ourSeconds, peerSeconds]));

  function bar(top: number, side: 'ours' | 'peer', seconds: number, label: string): string[] {
    const length = Math.max(1, Math.round((seconds / longest) * LONGEST_BAR));
    const colour = paint(side === 'ours' ? 'strong' : 'quiet');
    const baseline = top + 14;
    return [
      text(MARGIN, baseline, colour, side === 'ours' ? 'pitlane' : 'actions/cache'),
      `<rect x="${BAR_LEFT}" y="${top}" width="${length}" height="${BAR_HEIGHT}" rx="2" ${paint(side)}/>`,
      text(BAR_LEFT + length + 8, baseline, colour, label),
    ];
  }

  const drawnPairs = pairs.flatMap(({ measure, ourSeconds, peerSeconds }, index) => {
    const top = HEADER_HEIGHT + index * PAIR_HEIGHT;
    return [
      text(MARGIN, top + 16, `${paint('strong')} font-weight="bold"`, measure),
      ...bar(top + 24, 'ours', ourSeconds, `${inSeconds(ourSeconds)}, ${comparison(ourSeconds, peerSeconds)}`),
      ...bar(top + 26 + BAR_HEIGHT, 'peer', peerSeconds, inSeconds(peerSeconds)),
    ];
  });
  const inWords = pairs.map(
    ({ measure, ourSeconds, peerSeconds }) =>
      `${measure}: pitlane ${inSeconds(ourSeconds)}, actions/cache ${inSeconds(peerSeconds)}.`,
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img" font-family="Helvetica, Arial, sans-serif" font-size="13">`,
    '<!-- Drawn by the benchmark: see bench/chart.ts. -->',
    `<title>${escapeXml(title)}</title>`,
    `<desc>${escapeXml(inWords.join(' '))}</desc>`,
    STYLE,
    `<rect x="0.5" y="0.5" width="${WIDTH - 1}" height="${height - 1}" rx="6" ${paint('card')} stroke="#d1d9e0"/>`,
    text(MARGIN, 30, `${paint('strong')} font-size="16" font-weight="bold"`, title),
    text(MARGIN, 50, `${paint('quiet')} font-size="12"`, note),
    ...drawnPairs,
    '</svg>',
    '',
  ].join('\n');
}
