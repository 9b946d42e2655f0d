/** Tells where an option belongs when it exists, but a configuration file may not set it. */
import type { Option, OptionSource } from '../option.ts';
import { refuserFor } from '../parse-options.ts';
import { cacheOptions } from '../tables/cache-options.ts';
import { configFileOptions } from '../tables/config-file-options.ts';
import { pluginTasks } from '../tables/plugin-tasks.ts';

const onTheStep = 'Set it on the step in the workflow or pipeline';

function remedyFor({ name, fronts, variables, deprecated }: Option): string {
  if (deprecated) return deprecated;
  if (name === 'signing-key') return 'Give it to the step from a secret, in the variable PITLANE_SIGNING_KEY.';
  if (variables) return `Give it to the action as an input, or to the command in the variable ${variables[0]}.`;
  if (fronts && !fronts.includes('command')) return "Set it among the action's inputs in the workflow.";
  return `${onTheStep}, or give the command --${name}.`;
}

/** The message never holds the value, which may be a secret. */
export function refuseIfForStep(written: string, source: OptionSource): void {
  const refuse = refuserFor(written, source);
  const problem = 'is not allowed in this file, which only describes caches, because a pull request can change it.';
  if (Object.hasOwn(pluginTasks, written)) refuse(`${problem} It belongs in the workflow or pipeline.`);
  const option = Object.values<Option>(cacheOptions).find(({ name }) => name === written);
  if (!option || Object.values<Option>(configFileOptions).includes(option)) return;
  if (option === cacheOptions.caches) refuse('is inside a cache. Keep it at the top of the file.');
  refuse(`${problem} ${remedyFor(option)}`);
}
