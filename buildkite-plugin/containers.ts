/** The hooks run on the agent, but with the docker and docker-compose plugins the command runs in a container. */
import type { Context } from '../src/base/context.ts';
import { isWithin } from '../src/paths/patterns.ts';
import type { RestoreReport, SaveReport } from '../src/report/report.ts';
import { resolveFolder } from '../src/stores/location.ts';
import { type Configuration, isMap, listedPlugins } from './configuration.ts';
import { warn } from './log.ts';

interface Container {
  plugin: string;
  options: Configuration;
}

function containerOf(context: Context): Container | undefined {
  for (const [source, options] of listedPlugins(context.env)) {
    const plugin = /(?:^|\/)(docker|docker-compose)(?:-buildkite-plugin)?(?:\.git)?(?:#|$)/.exec(source)?.[1];
    if (plugin && isMap(options) && (plugin === 'docker' || options.run)) return { plugin, options };
  }
  return undefined;
}

/** Both plugins take one text or a list, and docker-compose a map as well. */
function textsOf(option: unknown): string[] {
  return isMap(option) ? Object.keys(option) : [option].flat().filter((item) => typeof item === 'string');
}

function isSeen(path: string, { plugin, options }: Container, { directories }: Context): boolean {
  const folderOf = (written: string): string => resolveFolder(written, 'path', directories);
  const volumes = textsOf(options.volumes).map((volume) => volume.replace(/^\$\{?HOME\}?/, '~').replace(/:.*/, ''));
  // A compose file most often mounts the checkout itself.
  const hasCheckout = plugin === 'docker-compose' || options['mount-checkout'] !== false;
  const mounted = [...volumes, ...(hasCheckout ? ['.'] : [])];
  return mounted.some((folder) => isWithin(folderOf(folder), folderOf(path)));
}

/** Warns if the command uses one of these variables and its container will not get it. */
export function warnOfUnseenVariables(names: string[], context: Context): void {
  const container = containerOf(context);
  if (!container) return;
  const { plugin, options } = container;
  const script = [context.env.BUILDKITE_COMMAND ?? '', ...textsOf(options.command)].join('\n');
  const passed = [...textsOf(options.environment), ...textsOf(options.env)];
  const unseen = names.filter((name) => script.includes(name) && !passed.includes(name));
  if (unseen.length === 0) return;
  warn(
    `The command runs in a container, where ${unseen.join(' and ')} will be empty. ` +
      `Add "environment: [${unseen.join(', ')}]" to the ${plugin} plugin.`,
  );
}

/** Warns of the first cached path that the step's own options do not bring into its container. */
export function warnOfUnseenPaths({ caches }: RestoreReport | SaveReport, context: Context): void {
  const container = containerOf(context);
  if (!container) return;
  const path = caches
    .flatMap(({ paths }) => paths)
    .find((one) => !one.startsWith('!') && !isSeen(one, container, context));
  if (path === undefined) return;
  const unless = container.plugin === 'docker-compose' ? ', unless the compose file mounts it' : '';
  warn(
    `The command runs in a container, which cannot see the agent's ${path}${unless}. ` +
      `Keep that cache inside a mounted checkout, or add it to "volumes" of the ${container.plugin} plugin.`,
  );
}
