/** Builds the `pitlane` command from its subcommands with Commander, and turns errors into exit codes. */
import { Command, CommanderError } from 'commander';
import { ConfigurationError, messageOf } from '../src/base/errors.ts';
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
import { describeSubcommand, programEpilogue, usualFirst } from './help.ts';
import { Invocation } from './invocation.ts';
import { Output } from './output.ts';
import { findSlip } from './slips/find.ts';
import { optionsOf, type Subcommand, verboseOption } from './subcommand.ts';
import { version } from './version.ts';

/** By the heading that help lists them under. */
const subcommandGroups: Record<string, Subcommand[]> = {
  'Set up:': [initCommand, keygenCommand, mcpCommand],
  'Cache files:': [runCommand, restoreCommand, saveCommand, existsCommand, explainCommand, keyCommand, hashCommand],
  'Cache a stream:': [putCommand, getCommand],
  'Look after a store:': [listCommand, verifyCommand, deleteCommand, pruneCommand],
  'Keep runs apart:': [planCommand, turnCommand, queueCommand],
};

export const subcommands: Subcommand[] = Object.values(subcommandGroups).flat();

type RunSubcommand = (subcommand: Subcommand, given: Record<string, unknown>) => Promise<void>;

function register(command: Command, subcommand: Subcommand, output: Output, start: RunSubcommand): void {
  const { operand } = subcommand;
  const flags = flagsOf(optionsOf(subcommand));
  for (const flag of usualFirst([...flags.values()], subcommand)) command.addOption(flag);
  command.allowExcessArguments();
  command.action(() => {
    const given: Record<string, unknown> = {};
    for (const [option, flag] of flags) {
      const attribute = flag.attributeName();
      const isGiven = command.getOptionValueSource(attribute) === 'cli';
      const occurrences = [isGiven ? command.getOptionValue(attribute) : [], option === operand ? command.args : []];
      const value = givenValue(option, occurrences.flat(), process.env);
      if (value !== undefined) given[option.name] = value;
      if (option.secret && typeof value === 'string') output.hide(value);
    }
    output.json = given[outputOptions.json.name] === true;
    output.verbose = given[verboseOption.name] === true;
    return start(subcommand, given);
  });
}

export function createProgram(output: Output, isHelpShort: boolean, start: RunSubcommand): Command {
  const program = new Command('pitlane')
    .description('Fast, verified caches for CI.')
    .version(version, '--version', 'Print the version.')
    .helpOption('-h, --help', 'Show this help.')
    .commandsGroup('Get help:')
    .helpCommand('help [command]', "Show a command's examples and options")
    .usage('<command> [options]')
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .addHelpText('after', programEpilogue)
    .exitOverride()
    .configureOutput({ outputError: (message) => output.error(message.replace(/^error: /, '').trim()) });
  for (const [heading, members] of Object.entries(subcommandGroups)) {
    for (const subcommand of members) {
      const command = program.command(subcommand.name).helpGroup(heading);
      describeSubcommand(command, subcommand, isHelpShort);
      register(command, subcommand, output, start);
    }
  }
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
  const slip = findSlip(args, subcommands);
  if (slip) {
    output.slip(slip);
    return exitCodes.wrongConfiguration;
  }
  // What follows `--` is kept from Commander, which would mix it with operands: `--path a b -- make` would run `b`.
  const takesCommand = subcommands.find(({ name }) => name === args[0])?.takesCommand;
  const end = takesCommand && args.includes('--') ? args.indexOf('--') : args.length;
  let code: number = exitCodes.done;
  try {
    const program = createProgram(output, args.includes('-h'), async (subcommand, given) => {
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
