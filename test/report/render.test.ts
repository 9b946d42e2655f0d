import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatBytes, formatCount, formatDuration } from '../../src/base/units.ts';
import { explainSections, restoreSections, saveSections } from '../../src/report/cache-sections.ts';
import { cacheSummary } from '../../src/report/cache-summary.ts';
import { markdownHeading } from '../../src/report/markdown.ts';
import { cacheHit, failuresOf, overallStatus, warningsOf } from '../../src/report/outputs.ts';
import { plainLine } from '../../src/report/plain.ts';
import { logProgress, progressLine } from '../../src/report/progress.ts';
import { entriesText } from '../../src/report/text.ts';
import { parseCommand } from '../stand-ins/runner/commands.ts';

const common = {
  name: 'npm',
  key: 'npm-linux-ab12',
  keyParts: [
    { expression: 'os', value: 'linux' },
    { expression: 'checksum "*.lock"', value: 'ab12', files: [{ name: 'a.lock', digest: 'cd34' }], fileCount: 3 },
    { expression: 'env "CC"' },
  ],
  paths: ['node_modules'],
  store: 'github',
  scope: 'branch main',
  branch: 'main',
  reason: 'A fallback matched.',
  warnings: [],
  files: 61204,
  bytes: 412_000_000,
  bytesTransferred: 98_000_000,
  times: { total: 2400, lookup: 40, transfer: 2000 },
};
const restored = (more) => ({ ...common, status: 'fallback', restoreKeys: ['npm-'], matchedKey: 'npm-old', ...more });
const saved = (more) => ({ ...common, status: 'saved', omitted: [], omittedCount: 0, ...more });
const entry = { key: 'k', scope: 'branch main', failed: false, bytes: 1500, created: '2026-01-02T03:04:05Z' };

const explained = (...causes) => ({ explanation: { nearest: { key: 'npm-old', scope: 'branch topic' }, causes } });
const lockChanged = { kind: 'file', text: 'Cargo.lock changed.', brief: 'Cargo.lock changed' };
const linesOf = (sections) => sections.flatMap(({ title, details, essentials }) => [title, ...details, ...essentials]);

describe('the line of a cache', () => {
  const size = '61,204 files, 412 MB';

  test.for([
    [`Restored npm from main: ${size} in 2.4 s`, { status: 'hit' }],
    [`Restored npm from main: ${size}, already in place`, { status: 'hit', filesWritten: 0 }],
    [`Restored npm from tag v1: ${size} in 2.4 s`, { status: 'hit', scope: 'tag v1', branch: undefined }],
    ['Restored npm: 98 MB in 2.4 s', { status: 'hit', files: 0, scope: undefined, branch: undefined }],
    [`Restored a fallback for npm from main: ${size} in 2.4 s (Cargo.lock changed)`, explained(lockChanged)],
    [`Found npm from main: ${size}, not downloaded`, { status: 'hit', notDownloaded: 'lookup-only' }],
    [`Found npm from main: ${size}, marked as used and not downloaded`, { status: 'hit', notDownloaded: 'warm' }],
    ['Cache miss for npm: Cargo.lock changed', { status: 'miss', ...explained(lockChanged, { kind: 'restore-keys' }) }],
    [
      'Cache miss for npm: the entry is not trusted',
      { status: 'miss', ...explained(lockChanged, { kind: 'signature' }) },
    ],
    [
      'Cache miss for npm: it was saved for branch topic, which this run cannot read',
      { status: 'miss', ...explained({ kind: 'scope' }) },
    ],
    ['Cache miss for npm: no entry matches', { status: 'miss', reason: 'No entry matches.' }],
    ['Did not restore npm: "restore" is false', { status: 'skipped', reason: '"restore" is false.' }],
    ['Failed to restore npm after 2.4 s', { status: 'error' }],
  ])('%s', ([title, fields]) => {
    expect(restoreSections({ caches: [restored(fields)] })[0].title).toBe(title);
  });

  test.for([
    [`Saved npm for main: ${size} in 2.4 s`, { entryKind: 'full' }],
    [`Saved npm for main: ${size} in 2.4 s (only a fallback, as the job failed)`, { onlyFallback: 'failed-job' }],
    [
      'Saved npm for main as a delta: 1 file changed, 2 removed, 98 MB in 2.4 s',
      { entryKind: 'delta', changes: { changed: 1, removed: 2, retimed: 3 } },
    ],
    ['Saved npm for main as an alias: the same files are stored already', { entryKind: 'alias' }],
    ['Did not save npm: nothing changed in 61,204 files', { status: 'unchanged' }],
    ['Did not save npm: the job was cancelled', { status: 'skipped', reason: 'The job was cancelled.' }],
    ['Failed to save npm after 2.4 s', { status: 'error' }],
  ])('%s', ([title, fields]) => {
    expect(saveSections({ caches: [saved(fields)] })[0].title).toBe(title);
  });

  test('an explanation does not claim that anything was restored', () => {
    const caches = ['hit', 'fallback', 'miss'].map((status) => restored({ status, ...explained(lockChanged) }));
    expect(explainSections({ caches }).map(({ title }) => title)).toEqual([
      'Would restore npm from main: an exact hit',
      'Would restore a fallback for npm from main: Cargo.lock changed',
      'Would miss npm: Cargo.lock changed',
    ]);
  });
});

describe('text', () => {
  test('many exclusions are counted, and do not bury the paths', () => {
    const paths = ['target/*', ...Array.from({ length: 6 }, (_, at) => `!target/secret-${at}`)];
    const text = JSON.stringify(restoreSections({ caches: [restored({ paths })] }));
    expect(text).toMatch(/target\/\*.*and 6 exclusions/);
    expect(text).not.toContain('secret');
  });

  test('a hit has no essential detail, and a miss has its cause and remedy', () => {
    const miss = restored({ status: 'miss', ...explained({ kind: 'paths', text: 'It holds other paths.' }) });
    const sections = restoreSections({ caches: [restored({ status: 'hit' }), miss] });
    expect(sections.map(({ essentials }) => essentials)).toEqual([
      [],
      [
        '  key           npm-linux-ab12',
        '  nearest       npm-old (branch topic)',
        '  why           It holds other paths.',
        '  remedy        Give the save and the restore the same "path", and run both from the same folder.',
      ],
    ]);
  });

  test('a restore gives its reason, the parts of its key, sizes and times', () => {
    expect(restoreSections({ caches: [restored()] })[0].details).toEqual([
      '  result        A fallback matched.',
      '  key           npm-linux-ab12',
      '  key parts     os = linux',
      '                checksum "*.lock" = ab12',
      '                  a.lock (cd34)',
      '                  and 2 more',
      '                env "CC" (value not shown)',
      '  restore keys  npm-',
      '  matched       npm-old',
      '  paths         node_modules',
      '  store         github',
      '  scope         branch main',
      '  size          61,204 files, 412 MB, 98 MB downloaded at 49 MB/s',
      '  time          2.4 s (lookup 40 ms, transfer 2.0 s)',
    ]);
  });

  test('a save names and counts what it left out', () => {
    const [{ details }] = saveSections({
      caches: [saved({ omitted: [{ path: 'a.sock', reason: 'a socket' }], omittedCount: 22 })],
    });
    expect(details.slice(-2)).toEqual(['  left out      a.sock (a socket)', '                and 21 more']);
  });

  test('entries are a table with a total', () => {
    const lastUsed = '2026-01-03T01:00:00+01:00';
    const entries = [
      { ...entry, lastUsed },
      { ...entry, lastUsed, key: 'j', failed: true },
    ];
    expect(entriesText({ store: '/cache', entries })).toEqual([
      'KEY                  SCOPE        SIZE    CREATED (UTC)     LAST USED (UTC)',
      'k                    branch main  1.5 kB  2026-01-02 03:04  2026-01-03 00:00',
      'j (only a fallback)  branch main  1.5 kB  2026-01-02 03:04  2026-01-03 00:00',
      '2 entries, 3 kB, in /cache.',
    ]);
    expect(entriesText({ store: '/cache', entries: [] })).toEqual(['No entries in /cache.']);
  });
});

describe('Markdown', () => {
  test('one table has a row for each cache, with the warnings below it and the details folded', () => {
    const other = { paths: ['other'] };
    const restores = [restored({ warnings: ['Mind this.'] }), restored({ ...other, status: 'hit' })];
    const [shown, details] = cacheSummary(restores, [saved({ ...other, status: 'unchanged' }), saved()]).split(
      '<details>',
    );
    const size = '61,204 files, 412 MB in 2.4 s';
    expect(shown.replaceAll('</td><td>', ' | ').replace(/<\/?(tr|td|b|code)>/g, '')).toBe(
      [
        '<table>',
        '<th>Cache</th><th>Restore</th><th>Save</th>',
        `npm | 🟡 fallback: ${size} | 💾 saved: ${size}`,
        `npm | ✅ hit: ${size} | ✅ unchanged: nothing changed in 61,204 files`,
        '</table>',
        '<p>⚠️ npm: Mind this.</p>\n',
      ].join('\n'),
    );
    expect(details).toContain('a.lock (cd34)');
  });

  test('the largest report stays within what the platforms accept', () => {
    const long = '<'.repeat(5000);
    const outcome = restored({ name: long, key: long, reason: long, paths: Array(20).fill(long), warnings: [long] });
    expect(
      Buffer.byteLength(
        cacheSummary(Array(64).fill(outcome), Array(64).fill(saved({ ...outcome, status: 'skipped' }))),
      ),
    ).toBeLessThan(2 ** 20);
  });
});

describe('what users name stays text', () => {
  const pieces = [
    ...['\n', '\r', '\n\n', '\u2028', '\x85', '\x1b[2J', '\x9b', '\x07', '\u202e', ' ', '\u00a0', '#', 'x'],
    ...['::error::', '::add-mask::', '##[error]', '--- ', '+++ ', '~~~ ', '^^^ +++'],
    ...['<img src=x>', '</table>', '[a](b)', '**', '`', '|', '&amp;'],
  ];
  const names = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 5 }).map((parts) => parts.join(''));
  const everywhere = (text) => ({
    ...{ name: text, key: text, store: text, scope: text, reason: text, paths: [text, text], warnings: [text] },
    ...{ branch: text, ...explained({ kind: 'file', text, brief: text }) },
    keyParts: [{ expression: text, value: text, files: [{ name: text, digest: text }] }],
  });
  const reports = (text) => [
    { caches: [restored({ ...everywhere(text), restoreKeys: [text, text], matchedKey: `${text}.` })] },
    { caches: [saved({ ...everywhere(text), omitted: [{ path: text, reason: text }], omittedCount: 1 })] },
  ];
  const check = (predicate) => fc.assert(fc.property(names, predicate), { seed: 1, numRuns: 200 });

  test('in a log', () => {
    check((text) => {
      const [restore, save] = reports(text);
      const lines = [
        ...linesOf(restoreSections(restore)),
        ...linesOf(saveSections(save)),
        ...entriesText({ store: text, entries: [{ ...entry, key: text, scope: text, lastUsed: text }] }),
        progressLine({ name: text, phase: 'save', files: 0, bytes: 0, bytesTransferred: 0 }),
        plainLine(text),
      ];
      const acts = (line) => parseCommand(line) || /[\p{Cc}\u2028\u202e]|^(---|\+\+\+|~~~|\^\^\^) /u.test(line);
      expect(lines.filter(acts)).toEqual([]);
    });
  });

  test('in a summary or an annotation', () => {
    const render = (text) => {
      const [restore, save] = reports(text);
      return markdownHeading(text) + cacheSummary(restore.caches, save.caches);
    };
    const structure = (markdown) => markdown.match(/<[^>]*>|[\n*`|[]|&(?!#\d+;)/g);
    check((text) => void expect(structure(render(text))).toEqual(structure(render('x'))));
  });

  test('and stays readable', () => {
    expect(plainLine('a\nb\x1b[0m é ##[x]')).toBe('a\\nb\\x1b[0m é ##\\[x]');
    expect(plainLine(plainLine('::a\n##[b]'))).toBe(plainLine('::a\n##[b]'));
  });
});

describe('outputs', () => {
  test.for([
    [['hit'], 'hit', 'true'],
    [['fallback'], 'fallback', 'false'],
    [['miss'], 'miss', undefined],
    [['error'], 'error', undefined],
    [['skipped'], 'skipped', 'false'],
    [['hit', 'hit'], 'hit', 'true'],
    [['hit', 'skipped'], 'skipped', 'false'],
    [['hit', 'fallback', 'miss'], 'miss', 'false'],
    [['miss', 'error'], 'error', undefined],
  ])('%j is %s, with cache-hit %s', ([statuses, status, hit]) => {
    const report = { caches: statuses.map((one) => restored({ status: one })) };
    expect([overallStatus(report), cacheHit(report)]).toEqual([status, hit]);
  });

  test('one saved cache makes a save "saved"', () => {
    expect(overallStatus({ caches: [saved({ status: 'skipped' }), saved()] })).toBe('saved');
  });

  test('store trouble is a warning, and a failure is not one too', () => {
    const trouble = restored({ status: 'error', reason: 'It broke.', warnings: ['Odd key.'] });
    const report = { caches: [trouble, restored({ name: 'pip', status: 'error', failure: 'miss', reason: 'Gone.' })] };
    expect(warningsOf(report)).toEqual(['npm: Odd key.', 'npm: It broke.']);
    expect(failuresOf(report)).toEqual(['pip: Nothing was restored, and fail-on-cache-miss is set. Gone.']);
  });
});

test('a log gets a line of progress for each cache every few seconds, and none for quick work', () => {
  const lines = [];
  let now = 0;
  const onProgress = logProgress(
    (line) => lines.push(line),
    () => now,
  );
  for (; now <= 5000; now += 100) {
    onProgress({ name: 'a', phase: 'restore', files: now, bytes: now, bytesTransferred: 5, totalBytes: 6000 });
    onProgress({ name: 'b', phase: 'save', files: 1, bytes: now, bytesTransferred: 0 });
    if (now < 2000) onProgress({ name: 'quick', phase: 'save', files: 1, bytes: 1, bytesTransferred: 0 });
  }
  expect(lines).toEqual([
    'Restoring a: 50% of 6 kB, 3,000 files, 5 B downloaded',
    'Saving b: 3 kB, 1 file, 0 B uploaded',
  ]);
});

test('units round without overflowing into the next', () => {
  expect([0, 999, 1000, 999_499, 999_500, 1.256e9].map(formatBytes).join()).toBe('0 B,999 B,1 kB,999 kB,1 MB,1.26 GB');
  expect([0.4, 999.6, 59_949, 59_999, 185_000, 3_599_900, 9e7].map(formatDuration).join()).toBe(
    '0 ms,1.0 s,59.9 s,1 min,3 min 5 s,1 h,1 d 1 h',
  );
  expect([formatCount(999), formatCount(1234567), formatCount(1, 'file')]).toEqual(['999', '1,234,567', '1 file']);
});
