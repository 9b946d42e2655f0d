import { ConfigurationError } from '../src/base/errors.ts';
import { nearest } from '../src/options/nearest.ts';
import { refuserFor, unknownOption } from '../src/options/parse-options.ts';
import { cacheOptions } from '../src/options/tables/cache-options.ts';
import { pluginTasks, type TaskKey } from '../src/options/tables/plugin-tasks.ts';
import { type Configuration, isMap } from './configuration.ts';
import type { Task } from './task.ts';

interface RequestedTask {
  load(): Promise<Task>;
  configuration: Configuration;
}

const source = { front: 'plugin' } as const;

const loaders: Record<TaskKey, RequestedTask['load']> = {
  plan: async () => (await import('./plan.ts')).plan,
  turn: async () => (await import('./turn.ts')).turn,
  approve: async () => (await import('./approve.ts')).approve,
  prune: async () => (await import('./prune.ts')).prune,
};

const taskKeys = Object.keys(loaders) as TaskKey[];

function requestedTask(key: TaskKey, whole: Configuration): RequestedTask[] {
  const given = whole[key];
  if (given === false || given === 'false') return [];
  if (given !== true && given !== 'true' && !isMap(given)) refuserFor(key, source)('takes a map of options, or true.');
  const inherited = pluginTasks[key].inherits.map((name) => [name, whole[name]]);
  return [{ load: loaders[key], configuration: { ...Object.fromEntries(inherited), ...(isMap(given) && given) } }];
}

/** The tasks that one entry of `plugins:` asks for, in the order in which they run. No other task's code is loaded. */
export function requestedTasks(whole: Configuration): RequestedTask[] {
  const keys = taskKeys.filter((key) => key in whole);
  const rest = Object.keys(whole).filter((name) => !keys.some((key) => key === name));
  const cacheKeys = Object.values(cacheOptions).map(({ name }) => name);
  const mistyped = rest.find((name) => !cacheKeys.includes(name) && nearest(name, taskKeys));
  if (mistyped) throw new ConfigurationError(unknownOption(mistyped, [...cacheKeys, ...taskKeys], source));

  const caches: RequestedTask = {
    load: async () => (await import('./caches.ts')).caches,
    configuration: Object.fromEntries(rest.map((name) => [name, whole[name]])),
  };
  const onlyTasks =
    keys.length > 0 && rest.every((name) => keys.some((key) => pluginTasks[key].inherits.includes(name)));
  return [...(onlyTasks ? [] : [caches]), ...keys.flatMap((key) => requestedTask(key, whole))];
}
