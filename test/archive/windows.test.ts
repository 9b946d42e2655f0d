/** What pitlane decides on Windows and macOS, where the decision needs no such machine. */
import { describe, expect, test } from 'vitest';
import { enterable, modeToStore } from '../../src/archive/format/windows-modes.ts';
import { lookAlikes } from '../../src/archive/unpack/targets.ts';
import { kindOfLink, leadToSamePath, resolveLink, textToStore } from '../../src/archive/unpack/windows-links.ts';
import { plainWindowsPath } from '../../src/paths/spelling.ts';

const link = 'D:\\app\\node_modules\\left-pad';

describe('a link', () => {
  test.for([
    ["pnpm's junction", 'D:\\app\\node_modules\\.pnpm\\left-pad@1\\', '.pnpm/left-pad@1'],
    ["a workspace's junction", 'd:\\APP\\packages\\lib', '../packages/lib'],
    ['a relative link', '..\\packages\\lib', '../packages/lib'],
    ['a junction to its own folder', 'D:\\app\\node_modules', '.'],
    ['a junction out of the workspace', 'D:\\app-tools', 'D:\\app-tools'],
    ['a junction to another drive', 'C:\\app\\lib', 'C:\\app\\lib'],
  ])('that is %s is stored as a text that leads to the same place', ([, text, stored]) => {
    expect(textToStore(text, link, 'D:\\app')).toBe(stored);
    expect(leadToSamePath(text, stored, link)).toBe(true);
  });

  test('outside the workspace keeps its absolute target', () => {
    expect(textToStore('D:\\app\\lib', 'D:\\home\\lib', 'D:\\app')).toBe('D:\\app\\lib');
  });

  test('that becomes a junction gets its target from where it will be', () => {
    expect(resolveLink('../packages/lib', 'E:\\other\\node_modules\\lib')).toBe('E:\\other\\packages\\lib');
  });

  test('to another place is not taken for the same', () => {
    expect(leadToSamePath('D:\\old\\node_modules\\.pnpm\\a', '.pnpm/a', link)).toBe(false);
  });

  const known = {
    'D:\\app\\node_modules\\.pnpm\\socket.io': 'dir',
    'D:\\app\\node_modules\\.pnpm\\socket.io\\bin\\tool': 'file',
    'D:\\app\\node_modules\\.pnpm\\socket.io\\lib.d': 'dir',
    'D:\\app\\node_modules\\cli': 'file',
    'D:\\app\\node_modules\\hop': { link: '.pnpm/socket.io' },
    'D:\\app\\node_modules\\loop': { link: 'loop' },
  };

  test.for([
    ['.pnpm/socket.io', 'dir'],
    ['cli', 'file'],
    ['hop', 'dir'],
    ['hop/bin/tool', 'file'],
    ['hop/lib.d', 'dir'],
    ['loop', 'dir'],
    ['../packages/not-checked-out', 'dir'],
    ['../dist/not-built.js', 'file'],
  ])('to %s is of the type %s', ([text, kind]) => {
    expect(kindOfLink(text, link, (path) => known[path])).toBe(kind);
  });
});

test.for([
  ['a new file', 'file', 0o666, undefined, 0o644],
  ['a new read-only file', 'file', 0o444, undefined, 0o444],
  ['a new folder', 'directory', 0o666, undefined, 0o755],
  ['a program from Linux', 'file', 0o666, 0o750, 0o750],
  ['a program that was made read-only', 'file', 0o444, 0o755, 0o555],
  ['a read-only folder from Linux', 'directory', 0o666, 0o555, 0o555],
] as const)('the mode that is stored for %s', ([, kind, reported, known, stored]) => {
  expect(modeToStore(kind, reported, known)).toBe(stored);
});

test('a folder that release 1.0.0 saved on Windows can be entered, and no other mode changes', () => {
  expect([0o666, 0o444, 0o700, 0o1777].map(enterable)).toEqual([0o755, 0o755, 0o700, 0o1777]);
});

test.for([
  ['c:/Users/RUNNER~1/AppData/../.npm/', 'C:\\Users\\runneradmin\\.npm'],
  ['\\\\?\\C:\\Users\\RUNNER~1', 'C:\\Users\\runneradmin'],
  ['\\\\?\\UNC\\server\\share\\cache', '\\\\server\\share\\cache'],
  ['D:\\dist\\vendors~1.js', 'D:\\dist\\vendors~1.js'],
])('%s is %s', ([written, plain]) => {
  const longNames = { 'C:\\Users\\RUNNER~1': 'runneradmin' };
  expect(plainWindowsPath(written, (path) => longNames[path])).toBe(plain);
});

test('names are alike if they are in one folder and differ only in case or in Unicode form', () => {
  const inFolder = (parent, ...names) => names.map((base) => ({ parent, base }));
  const places = [...inFolder(1, 'readme', 'caf\u00e9', 'other', 'README', 'cafe\u0301'), ...inFolder(2, 'Other')];
  expect([...lookAlikes(places)].map((pair) => pair.map(({ base }) => base))).toEqual([
    ['readme', 'README'],
    ['caf\u00e9', 'cafe\u0301'],
  ]);
});
