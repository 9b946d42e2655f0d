/** Decides which caches a step has: its own, those of a configuration file, or those that `preset: auto` finds. */
import type { Context } from '../../base/context.ts';
import { type ConfigFile, settingsFromFile } from '../../options/config-file/config-file.ts';
import type { Front } from '../../options/option.ts';
import { parseCaches, parseStep, type StepOptions } from '../../options/parse-caches.ts';
import type { CacheSettings } from '../../options/tables/cache-settings.ts';
import { folderInClone } from '../../platforms/git/clone-folder.ts';
import type { Handover } from '../handover.ts';

export interface StepCaches {
  settings: CacheSettings[];
  /** Restore and save in this context. With a file, its workspace is the folder where the file's paths start. */
  context: Context;
  /** The front hands this from the restore to the save. */
  configFile: ConfigFile | undefined;
}

type FromRestore = Pick<Handover, 'configFile'>;

/** Only a step that may use a file looks for one, and only one that finds it loads the YAML parser. */
async function configFileOf(step: StepOptions, source: { front: Front }, context: Context, restored?: FromRestore) {
  if (step.namesCaches) return undefined;
  if (restored?.configFile) return restored.configFile;
  // The restore found no file, so one that the job has made since does not count.
  if (restored && step.config === undefined && step.only === undefined) return undefined;
  const found = (await import('./find.ts')).findConfigFile(step, source, context);
  return found && (await import('./read.ts')).readConfigFile(found, context);
}

function contextAt(root: string, context: Context): Context {
  if (root === context.directories.workspace) return context;
  const folder = folderInClone(root, context.env, context.repository);
  return { ...context, directories: { ...context.directories, workspace: root }, folder };
}

/**
 * `raw` is keyed by the options' public names. A save passes what its restore handed over, and the file is not read again:
 * the job may have changed or deleted it since.
 */
export async function cachesOfStep(
  raw: Record<string, unknown>,
  source: { front: Front },
  context: Context,
  restored?: FromRestore,
): Promise<StepCaches> {
  const step = parseStep(raw, source);
  const configFile = await configFileOf(step, source, context, restored);
  if (!configFile) return { settings: await parseCaches(raw, source), context, configFile };
  const settings = settingsFromFile(configFile, step, raw, source);
  return { settings, context: contextAt(configFile.root, context), configFile };
}
