import { expect, test } from 'vitest';
import { type Chart, chartOf, drawChart } from '../../bench/chart.ts';
import { faster } from '../../bench/findings.ts';

const nodeModules = {
  row: 'node-modules',
  subject: 'A `node_modules`: 10 files',
  peer: '@actions/cache 6.3.0',
  findings: [faster('Restore', [9, 2, 1], [8, 7, 9], 1), faster('Save', [3], [6], 1)],
};
const deltas = {
  row: 'deltas',
  subject: 'Changes',
  peer: '@actions/cache 6.3.0',
  findings: [
    faster('Save when nothing changed', [0.5], [5], 1),
    faster('Save after 1 file in 50 changed', [1], [4], 1),
  ],
};

const onePair = (ourSeconds: number, peerSeconds: number): Chart => ({
  title: 'Title',
  note: 'Note',
  pairs: [{ measure: 'Restore', ourSeconds, peerSeconds }],
});
const barsIn = (svg: string) =>
  [...svg.matchAll(/<rect [^>]*width="(\d+)"[^>]*class="(ours|peer)"/g)].map(([, width, side]) => ({
    side,
    width: Number(width),
  }));

test("the chart takes the medians of a run's three findings", () => {
  expect(chartOf([deltas, nodeModules])).toMatchObject({
    title: 'A node_modules: 10 files',
    note: expect.stringContaining('@actions/cache 6.3.0'),
    pairs: [
      { measure: 'Restore', ourSeconds: 2, peerSeconds: 8 },
      { measure: 'Save', ourSeconds: 3, peerSeconds: 6 },
      { measure: 'Save after 1 file in 50 changed', ourSeconds: 1, peerSeconds: 4 },
    ],
  });
});

test('a missing row or finding is named, and not drawn as zero', () => {
  expect(() => chartOf([nodeModules])).toThrow('the row deltas');
  expect(() => chartOf([nodeModules, { ...deltas, findings: [] }])).toThrow('Save after 1 file in 50 changed');
});

test('all bars share one scale', () => {
  const bars = barsIn(drawChart(chartOf([nodeModules, deltas])));
  expect(bars.map(({ side }) => side)).toEqual(['ours', 'peer', 'ours', 'peer', 'ours', 'peer']);
  const pixelsPerSecond = bars[1].width / 8;
  expect(bars.map(({ width }) => width)).toEqual([2, 8, 3, 6, 1, 4].map((time) => Math.round(time * pixelsPerSecond)));
});

test('a bar says its time, and whether pitlane won or lost', () => {
  expect(drawChart(onePair(2, 5))).toContain('>2.00 s, 2.5× as fast<');
  expect(drawChart(onePair(2, 5))).toContain('>5.00 s<');
  expect(drawChart(onePair(5, 2))).toContain('>5.00 s, 2.5× as long<');
});

test('a very short time still has a bar', () => {
  expect(barsIn(drawChart(onePair(0.001, 100)))[0].width).toBe(1);
});

test('a screen reader gets the figures', () => {
  expect(drawChart(onePair(2, 5))).toContain('<desc>Restore: pitlane 2.00 s, actions/cache 5.00 s.</desc>');
});

test('text cannot become markup', () => {
  expect(drawChart({ ...onePair(2, 5), title: '<b> & c' })).toContain('<title>&lt;b&gt; &amp; c</title>');
});

test('whatever is painted has a colour for the dark theme too', () => {
  const svg = drawChart(onePair(2, 5));
  for (const [element] of svg.matchAll(/<(text|rect) [^>]*>/g)) {
    expect(svg).toContain(`.${/class="(\w+)"/.exec(element)?.[1]} { fill:`);
  }
});
