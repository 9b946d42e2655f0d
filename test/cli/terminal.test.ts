import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { wrap } from '../../cli/wrap.ts';
import { cleanEnvironment, commandPath } from '../support/command.ts';
import { has } from '../support/tools.ts';
import { project } from './project.ts';

test.skipIf(process.platform !== 'linux' || !has('script'))('a terminal gets the essentials, and a log all', () => {
  const { cwd, home } = project({ 'out/a': 'a' });
  const pitlane = `'${process.execPath}' '${commandPath}'`;
  const calls = ['restore', 'save', 'save --verbose', 'save | cat'].map((call) =>
    call.replace(/^\w+/, `${pitlane} $& --path out --key k`),
  );
  const screen = execFileSync('script', ['-qec', `stty cols 60; ${calls.join('; echo ==; ')}`, '/dev/null'], {
    cwd,
    env: cleanEnvironment(home),
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [miss, saved, verbose, piped] = screen.replaceAll('\r', '').split('==\n');
  expect(miss).toMatch(/^Cache miss for out: .*\n {2}why .*\n {16}\w.*\n {2}remedy .*--verbose/s);
  expect(miss).not.toContain('  store ');
  expect(saved).toMatch(/Saved out for main: 1 file, 1 B in .*\n$/);
  for (const whole of [verbose, piped]) expect(whole).toContain('  store ');
});

test('a long line is broken between words, under its last column', () => {
  const words = 'one two three four five six seven eight nine';
  expect(wrap(`  why  ${words}`, 40)).toEqual(['  why  one two three four five six seven', '       eight nine']);
  expect(wrap(`error: ${words}`, 40)).toEqual(['error: one two three four five six seven', '  eight nine']);
  expect(wrap(`  key  ${'k'.repeat(50)}`, 40)).toEqual([`  key  ${'k'.repeat(50)}`]);
});
