/** The hooks run on the agent, but with the docker and docker-compose plugins the command runs in a container. */
import { isAbsolute } from 'node:path';
import type { Context } from '../src/context/context.ts';
import { isWithin } from '../src/paths/patterns.ts';
import type { RestoreReport } from '../src/report/report.ts';
import { resolveFolder } from '../src/stores/location.ts';
import { type Configuration, isMap, listedPlugins } from './configuration.ts';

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

function unseenVariables({ options }: Container, { env }: Context): string[] {
  const script = [env.BUILDKITE_COMMAND ?? '', ...textsOf(options.command)].join('\n');
  const passed = [...textsOf(options.environment), ...textsOf(options.env)];
  return ['PITLANE_CACHE_HIT', 'PITLANE_STATUS'].filter((name) => script.includes(name) && !passed.includes(name));
}

function unseenPaths({ options }: Container, report: RestoreReport, { directories }: Context): string[] {
  const folderOf = (written: string): string => resolveFolder(written, 'path', directories);
  const volumes = textsOf(options.volumes).map((volume) => volume.replace(/^\$\{?HOME\}?/, '~').replace(/:.*/, ''));
  const mounted = [directories.workspace, ...volumes.map(folderOf)];
  const outside = report.caches
    .flatMap(({ paths }) => paths)
    .filter((path) => path.startsWith('~') || isAbsolute(path));
  return outside.filter((path) => !mounted.some((folder) => isWithin(folder, folderOf(path))));
}

/** Says what the command will not see, as far as the step's own options show it. */
export function noticesAboutContainer(report: RestoreReport, context: Context): string[] {
  const container = containerOf(context);
  if (!container) return [];
  const { plugin } = container;
  const notices: string[] = [];
  const variables = unseenVariables(container, context);
  if (variables.length > 0) {
    notices.push(
      `The command runs in a container, where ${variables.join(' and ')} will be empty. ` +
        `Add "environment: [${variables.join(', ')}]" to the ${plugin} plugin.`,
    );
  }
  const [path] = unseenPaths(container, report, context);
  if (path !== undefined) {
    const unless = plugin === 'docker-compose' ? ', unless the compose file mounts it' : '';
    notices.push(
      `The command runs in a container, which cannot see the agent's ${path}${unless}. ` +
        `Keep that cache inside the checkout, or add it to "volumes" of the ${plugin} plugin.`,
    );
  }
  return notices;
}
