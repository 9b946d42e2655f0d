import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { programExamples } from '../../cli/help.ts';
import { Output } from '../../cli/output.ts';
import { createProgram, subcommands } from '../../cli/program.ts';
import { findSlip } from '../../cli/slips/find.ts';
import { parseOptions } from '../../src/options/parse-options.ts';
import { has } from '../support/tools.ts';

const programThat = (start = async (_subcommand, _given) => {}) => createProgram(output, false, start);
const output = new Output({});

/** The arguments that a real shell hands to pitlane. The example's other programs are replaced by empty functions. */
function argumentsOf(example: string): string[] {
  const functions = `pitlane() { printf '%s\\n' "$@"; }; psql() { cat; }; pg_dump() { :; }; make() { :; }`;
  return execFileSync('sh', ['-c', `${functions}\n${example}`], { encoding: 'utf8' })
    .trimEnd()
    .split('\n');
}

test('every help has an example, and fits in 80 columns', () => {
  const program = programThat();
  for (const command of [program, ...program.commands]) {
    let help = '';
    command.configureOutput({ writeOut: (text) => (help += text), getOutHelpWidth: () => 80 }).outputHelp();
    expect(help).toMatch(/\nExamples?:\n {2}# .*\n {2}.*pitlane /);
    expect(help.split('\n').filter((line) => line.length > 80)).toEqual([]);
  }
});

test('the flags that help and remedies single out exist', () => {
  for (const { options, usualFlags = [], forgottenFlag = [] } of subcommands) {
    expect(options.map(({ name }) => name)).toEqual(expect.arrayContaining([usualFlags, forgottenFlag].flat()));
  }
});

const examples = [...programExamples, ...subcommands.flatMap((subcommand) => subcommand.examples)];

test.skipIf(!has('sh')).for(examples.map(({ command }) => command))('the example %j is valid', async (example) => {
  const args = argumentsOf(example);
  expect(findSlip(args, subcommands)).toBeUndefined();
  if (args[0] === 'help') return;
  expect.assertions(2);
  const program = programThat(async ({ name, options }, given) => {
    parseOptions(Object.fromEntries(options.map((option) => [option.name, option])), given, { front: 'command' });
    expect(name).toBe(args[0]);
  });
  await program.parseAsync(args.includes('--') ? args.slice(0, args.indexOf('--')) : args, { from: 'user' });
});
