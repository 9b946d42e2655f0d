/** Builds the `pitlane` command from its subcommands with Commander, and turns errors into exit codes. */
import { Command, CommanderError } from 'commander';
import { ConfigurationError, messageOf } from '../src/base/errors.ts';
import { quoted } from '../src/options/nearest.ts';
import { unknownOption } from '../src/options/parse-options.ts';
import { outputOptions } from '../src/options/tables/command-options.ts';
import { Cancellation } from './cancellation.ts';
import { existsCommand, explainCommand, restoreCommand, runCommand, saveCommand } from './commands/caches.ts';
import { deleteCommand, listCommand, pruneCommand, verifyCommand } from './commands/entries.ts';
import { initCommand } from './commands/init.ts';
import { hashCommand, keyCommand, keygenCommand } from './commands/keys.ts';
import { mcpCommand } from './commands/mcp.ts';
import { planCommand, queueCommand, turnCommand } from './commands/runs.ts';
import { getCommand, putCommand } from './commands/streams.ts';
import { exitCodeOfSignal, exitCodes } from './exit-codes.ts';
import { flagsOf, givenValue } from './flags.ts';
import { Invocation } from './invocation.ts';
import { Output } from './output.ts';
import type { Subcommand } from './subcommand.ts';
import { version } from './version.ts';

const subcommands: Subcommand[] = [
  runCommand,
  restoreCommand,
  saveCommand,
  putCommand,
  getCommand,
  existsCommand,
  explainCommand,
  keyCommand,
  hashCommand,
  listCommand,
  verifyCommand,
  deleteCommand,
  pruneCommand,
  planCommand,
  turnCommand,
  queueCommand,
  keygenCommand,
  initCommand,
  mcpCommand,
];

const epilogue = `
Exit codes: 0 done (a miss too), 1 failed, 2 wrong configuration, 3 a miss under
"exists", "get" or --fail-on-cache-miss, 4 superseded, 5 queue full or wait timed out.
Otherwise "run" and "turn" exit as their command did.`;

type RunSubcommand = (subcommand: Subcommand, given: Record<string, unknown>) => Promise<void>;

function refuseOperand({ takesCommand }: Subcommand, operand: string): never {
  const remedy = 'Repeat a flag for each of its values, and put quotes around globs and templates.';
  throw new ConfigurationError(
    `Unexpected argument ${quoted(operand)}. ${takesCommand ? 'Put "--" before the command to run. ' : ''}${remedy}`,
  );
}

/** Rewords an error of Commander's to match those of the action and the plugin. */
function rewordError(message: string, flagNames: string[]): string {
  // Only the flag's name is taken, because the value of a mistyped `--token=…` must not reach the log.
  const unknown = /^error: unknown option '--([^=']+)/.exec(message)?.[1];
  if (unknown && flagNames.includes(unknown))
    return `The option --${unknown} takes no value. Give the flag alone, or leave it out.`;
  if (unknown) return unknownOption(unknown, flagNames, { front: 'command' });
  const [problem = '', suggestion = 'See --help.'] = message
    .trim()
    .replace(/^error: /, '')
    .split('\n');
  return `${problem[0]?.toUpperCase()}${problem.slice(1)}. ${suggestion.replace(/^\((.*)\)$/, '$1')}`;
}

function register(program: Command, subcommand: Subcommand, output: Output, start: RunSubcommand): void {
  const { name, summary, details, example, operand, takesCommand } = subcommand;
  const isList = operand?.kind.shape === 'list';
  const operandUsage = operand ? ` [${operand.kind.placeholder}${isList ? '...' : ''}]` : '';
  const command = program
    .command(name)
    .summary(summary)
    .description([`${summary}.`, details].filter(Boolean).join(' '))
    .usage(`[options]${operandUsage}${takesCommand ? ' -- <command...>' : ''}`)
    .addHelpText('after', `\nExample:\n  ${example}`)
    .allowExcessArguments();
  const flags = flagsOf([...subcommand.options, outputOptions.json]);
  for (const flag of flags.values()) command.addOption(flag);
  const flagNames = [...flags.keys()].map((option) => option.name);
  command.configureOutput({ outputError: (message) => output.error(rewordError(message, flagNames)) });
  command.action(() => {
    const unexpected = command.args[operand ? 1 : 0];
    if (unexpected !== undefined && !isList) refuseOperand(subcommand, unexpected);
    const given: Record<string, unknown> = {};
    for (const [option, flag] of flags) {
      const occurrences = [command.getOptionValue(flag.attributeName()) ?? [], option === operand ? command.args : []];
      const value = givenValue(option, occurrences.flat(), process.env);
      if (value !== undefined) given[option.name] = value;
      if (option.secret && typeof value === 'string') output.hide(value);
    }
    output.json = given[outputOptions.json.name] === true;
    return start(subcommand, given);
  });
}

function createProgram(output: Output, start: RunSubcommand): Command {
  const program = new Command('pitlane')
    .description('Fast, verified caches for CI.')
    .version(version, '--version', 'Print the version.')
    .helpOption('-h, --help', 'Show this help.')
    .helpCommand('help [command]', "Show a command's options")
    .addHelpText('after', epilogue)
    .exitOverride()
    .configureOutput({ outputError: (message) => output.error(rewordError(message, ['help', 'version'])) });
  for (const subcommand of subcommands) register(program, subcommand, output, start);
  return program;
}

/** Resolves to the exit code. */
export async function runProgram(args: string[]): Promise<number> {
  const output = new Output(process.env);
  const cancellation = new Cancellation();
  process.on('uncaughtException', (error) => {
    output.error(messageOf(error));
    process.exit(exitCodes.failed);
  });
  // What follows `--` is kept from Commander, which would mix it with operands: `--path a b -- make` would run `b`.
  const takesCommand = subcommands.find(({ name }) => name === args[0])?.takesCommand;
  const end = takesCommand && args.includes('--') ? args.indexOf('--') : args.length;
  let code: number = exitCodes.done;
  try {
    const program = createProgram(output, async (subcommand, given) => {
      code = await subcommand.run(new Invocation(given, args.slice(end + 1), output, cancellation));
    });
    await program.parseAsync(args.slice(0, end), { from: 'user' });
    return code;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? exitCodes.done : exitCodes.wrongConfiguration;
    if (cancellation.cause) {
      output.note(`Cancelled by ${cancellation.cause}.`);
      return exitCodeOfSignal(cancellation.cause);
    }
    output.error(messageOf(error));
    return error instanceof ConfigurationError ? exitCodes.wrongConfiguration : exitCodes.failed;
  }
}
