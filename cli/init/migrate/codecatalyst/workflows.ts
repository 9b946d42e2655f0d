import { join, parse } from 'node:path';
import { ConfigurationError } from '../../../../src/base/errors.ts';
import { readIfPresent } from '../../changes.ts';
import type { YamlFile } from '../../document.ts';
import type { Release } from '../../platform.ts';
import type { Migration } from '../move.ts';
import { giveUp, locationOf } from '../use.ts';
import { actionsOf } from './actions.ts';
import { noteDroppedKeys, type Workflow, workflowText } from './jobs.ts';

async function translate(file: YamlFile, pitlane: Release, path: string): Promise<{ text: string; notes: string[] }> {
  const written = String(file.get(['RunMode']) ?? 'QUEUED').trim();
  const mode = written.toLowerCase();
  if (!['queued', 'superseded', 'parallel'].includes(mode)) {
    giveUp(`"RunMode" is ${written}. Give QUEUED, SUPERSEDED or PARALLEL.`);
  }
  const notes: string[] = [];
  const workflow: Workflow = {
    file,
    pitlane,
    mode,
    note: (place, text) => notes.push(`${locationOf(file, place)}: ${text}`),
  };
  const actions = actionsOf(file);
  noteDroppedKeys(workflow, [], ['Name', 'SchemaVersion', 'RunMode', 'Triggers', 'Actions']);
  workflow.note(
    ['Triggers'],
    `${path} starts only by hand, so that nothing runs twice. Set its "on" when it is ready.`,
  );
  for (const group of new Set(actions.flatMap((action) => action.group ?? []))) {
    noteDroppedKeys(workflow, ['Actions', group], ['Actions', 'DependsOn']);
    if (mode === 'parallel') continue;
    workflow.note(['Actions', group], `Runs queue at each action of ${group}, and no longer at the group as a whole.`);
  }
  const name = String(file.get(['Name']) ?? parse(file.path).name);
  return { text: await workflowText(workflow, actions, name), notes };
}

/** A new GitHub workflow for each of CodeCatalyst's, which stay as they are. */
export async function moveCodeCatalyst(files: YamlFile[], directory: string, pitlane: Release): Promise<Migration> {
  const { changes, leftOver }: Migration = { changes: [], leftOver: [] };
  for (const file of files) {
    const path = `.github/workflows/${parse(file.path).name}.yml`;
    try {
      if (changes.some((change) => change.path === path) || (await readIfPresent(join(directory, path)))) {
        giveUp(`${path} exists already. To have it written, rename either file.`);
      }
      const { text, notes } = await translate(file, pitlane, path);
      changes.push({ path, before: undefined, after: Buffer.from(text) });
      leftOver.push(...notes);
    } catch (error) {
      if (!(error instanceof ConfigurationError)) throw error;
      leftOver.push(`${file.path}:1: The workflow is not carried over. ${error.message}`);
    }
  }
  return { changes, leftOver };
}
