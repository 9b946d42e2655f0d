import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ConfigurationError } from '../../src/base/errors.ts';
import { expandTemplate } from '../../src/keys/identify.ts';
import { contextWith } from './run-context.ts';

const context = contextWith({ '.nvmrc': '\uFEFF22.1\r\n', empty: '\n', big: 'x'.repeat(5000), 'dir/': '' });
const expand = async (template, changes = {}) => (await expandTemplate(template, { ...context, ...changes })).text;

test.each([
  ['{{ branch }} {{.Branch}} {{ git.branch }}', 'fix/a,b fix/a,b fix_a,b'],
  ['{{ commit }} {{ .CommitHash }} {{ .Revision }} {{ git.commit }}', 'c0ffee c0ffee c0ffee c0ffee'],
  ['{{ workflow }}|{{ .Workflow }}|{{ job }}|{{ matrix }}', 'Build, Test|Build, Test|unit|'],
  ['{{ build }} {{ .Number }} {{ repo }} {{ .Repo }}', '9001 42 acme/app acme/app'],
  [`{{ env "TOOL" }} {{ getenv 'TOOL' }} {{ env.TOOL }} {{ .Env.TOOL }}`, 'v-secret v-secret v-secret v-secret'],
  [`{{ date "%G-%V" }} {{ date '+%Y-%m' }} {{ epoch }}`, '2026-53 2027-01 1798949106'],
  [
    '{{ date "%y %q %b %d %-d %j %F %g %U %W %a %u %w %H%M%S %T %s %%" }}',
    '27 1 Jan 03 3 003 2027-01-03 26 01 00 Sun 7 0 040506 04:05:06 1798949106 %',
  ],
  ['node-@file:.nvmrc@-{{ @file:.nvmrc@ }}', 'node-22.1-22.1'],
  ['${{ runner.os }}-x', 'Linux-x'],
  ['{{ "{{" }} os }}', '{{ os }}'],
  ['{"a":{"b":1}} $HOME me@file %Y', '{"a":{"b":1}} $HOME me@file %Y'],
])('%s', async (template, expected) => {
  expect(await expand(template)).toBe(expected);
});

test.each([
  ['linux', 'x64', 'linux linux linux Linux x64 amd64 amd64 X64'],
  ['darwin', 'arm64', 'macos darwin darwin macOS arm64 arm64 arm64 ARM64'],
  ['win32', 'ia32', 'windows windows windows Windows ia32 386 386 X86'],
])("on %s, each spelling of the OS and CPU gives its own tool's value", async (os, arch, expected) => {
  const template = '{{os}} {{.OS}} {{agent.os}} {{runner.os}} {{arch}} {{.Arch}} {{agent.arch}} {{runner.arch}}';
  expect(await expand(template, { os, arch })).toBe(expected);
});

test.each([
  ['2024-12-30', '2025-01'],
  ['2021-01-03', '2020-53'],
  ['2026-01-01', '2026-01'],
])('%s lies in ISO week %s', async (day, week) => {
  expect(await expand('{{ date "%G-%V" }}', { now: () => Date.parse(`${day}T23:59:59Z`) })).toBe(week);
});

test('a value that looks like a template stays text', async () => {
  expect(await expand('{{ branch }}', { branch: '{{env.TOOL}}@file:.nvmrc@' })).toBe('{{env.TOOL}}@file:.nvmrc@');
});

test.each([
  ['npm-{{ os', '(npm-{{ os) has a "{{" without its "}}".'],
  ['npm-{{ os }-{{ arch }}', 'without its "}}"'],
  ['npm-{ os }}', 'has a "}}" without its "{{".'],
  ['{{ checksum "a }}', 'has a quote that is never closed.'],
  ['{{ }}', 'has nothing between'],
  ['{{ cheksum "a" }}', 'unknown expression "cheksum". Did you mean "checksum"?'],
  ['{{ toString }}', 'Use one of checksum, hashFiles, os,'],
  ['{{ checksum go.sum }}', 'Write {{ checksum "go.sum" }}.'],
  ['{{ checksum “go.sum” }}', 'Write {{ checksum "go.sum" }}.'],
  ['{{ checksum }}', 'as in {{ checksum "package-lock.json" }}.'],
  ['{{ env "A" "B" }}', 'must give "env" one argument'],
  ['{{ os "x" }}', 'takes none'],
  ['{{ date "2006-01" }}', 'a date that never changes'],
  ['{{ date "%Q" }}', 'unknown date format "%Q"'],
  ['@file:absent@', 'absent for the key: it does not exist.'],
  ['@file:empty@', 'it is empty'],
  ['@file:big@', 'Use {{ checksum "big" }} instead.'],
  ['@file:dir@', 'it is not a file'],
])('%s is refused with its cause', async (template, message) => {
  const error = await expand(template).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ConfigurationError);
  expect(error.message).toContain(message);
});

test('any text expands or is refused as wrong configuration', async () => {
  const bit = fc.constantFrom(
    '{{',
    '}}',
    '{',
    '}',
    '"',
    "'",
    ' ',
    '(',
    ')',
    '@',
    '@file:',
    'env',
    '.',
    'os',
    'date',
    '%',
    '\n',
    '\0',
  );
  await fc.assert(
    fc.asyncProperty(fc.array(bit, { maxLength: 12 }), async (bits) => {
      const result = await expand(bits.join('')).catch((error) => error);
      return typeof result === 'string' || result instanceof ConfigurationError;
    }),
    { seed: 1, numRuns: 2000 },
  );
});
