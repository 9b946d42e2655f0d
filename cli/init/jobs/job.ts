import type { YamlPlace } from '../document.ts';
import type { Mapping } from '../values.ts';
import type { ToolRun } from './tools.ts';

/** A job of a workflow, or a command step of a pipeline. */
export interface CiJob {
  name: string;
  place: YamlPlace;
  /** The list that a cache is added to: its steps, or its plugins. Several jobs may share one through an anchor. */
  list: YamlPlace;
  /** It runs a command on a checkout. */
  builds: boolean;
  tools: ToolRun[];
  /** The options of pitlane's cache in it. */
  cache: Mapping | undefined;
  /** Why no cache is added to it unasked, in words that follow "it". */
  obstacle: string | undefined;
}

export const releaseObstacle = 'publishes a release, which is safest built without a cache';

export function otherCacheObstacle(name: string, canMigrate: boolean): string {
  return `caches already, with ${name}${canMigrate ? ' (see "pitlane init --migrate")' : ''}`;
}
