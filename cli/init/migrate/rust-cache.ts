/** Replaces Swatinem/rust-cache with the `cargo` preset, where that caches at least as much. */
import { posix } from 'node:path';
import type { Repository } from '../jobs/repository.ts';
import { whyUnfit } from '../jobs/tools.ts';
import { actionReference } from '../platform.ts';
import { listOf, type Mapping, mappingOf } from '../values.ts';
import {
  addsToKey,
  cacheUseOf,
  eventNotes,
  refuseIfOutputsAreRead,
  requireCheckout,
  type StepInFile,
  switchesOf,
} from './github-use.ts';
import { type CacheUse, giveUp, releaseFor, type Target } from './use.ts';

const switches = { 'save-if': 'save', 'cache-on-failure': 'save-on-failure', 'lookup-only': 'lookup-only' };
const keyInputs = ['prefix-key', 'shared-key', 'key'];

/** The preset keeps every crate that the job has used, whatever the last two say. */
const understood = [
  ...Object.keys(switches),
  ...keyInputs,
  'workspaces',
  'cache-bin',
  'cache-all-crates',
  'cache-workspace-crates',
];

/** The preset does what these inputs do by default. */
const defaults: Record<string, string> = {
  'cache-targets': 'true',
  'cache-provider': 'github',
  'add-job-id-key': 'true',
  'add-rust-environment-hash-key': 'true',
  'cmd-format': '{0}',
};

export function rustCacheUse(found: StepInFile, target: Target, repository: Repository): CacheUse | undefined {
  const { file, step } = found;
  if (step.action !== 'swatinem/rust-cache') return undefined;
  const sharedKey = step.inputs['shared-key'];
  const cacheId = sharedKey ? `rust-cache ${sharedKey}` : `${file.path} ${step.place.join(' ')}`;
  return cacheUseOf(found, cacheId, async () => {
    requireCheckout(found, repository, false);
    refuseIfOutputsAreRead(found);
    const other = Object.keys(step.inputs).find((name) => {
      const value = step.inputs[name] ?? '';
      return value !== '' && !understood.includes(name) && value.toLowerCase() !== defaults[name];
    });
    if (other) giveUp(`The cargo preset has nothing like its "${other}".`);
    checkWorkspaces(found, repository);
    refuseIfItKeepsPrograms(found);
    return {
      replacement: actionReference(await releaseFor(target, step.isPinned)),
      options: { preset: 'cargo', ...nameOf(found), ...switchesOf(step, switches) },
      oldNames: { save: 'save-if', 'save-on-failure': 'cache-on-failure', name: 'shared-key' },
      jobVariables: setsIncremental(found) ? {} : { CARGO_INCREMENTAL: 0 },
      notes: eventNotes(mappingOf(file.value)),
    };
  });
}

function nameOf({ step: { inputs } }: StepInFile): Mapping {
  const { 'prefix-key': prefix, 'shared-key': shared, key } = inputs;
  const extras = [prefix, shared ? undefined : key].filter(addsToKey);
  if (!shared && extras.length === 0) return {};
  return { name: [shared || '${{ github.job }}', ...extras].join('-') };
}

/** Each value that an input can have, if it is plain text or one of the matrix's values. */
function valuesOf(text: string, job: Mapping | undefined): string[] {
  const name = /^\$\{\{\s*matrix\.([\w-]+)\s*\}\}$/.exec(text)?.[1];
  const matrix = mappingOf(mappingOf(job?.strategy).matrix);
  const legs = [
    ...listOf(matrix[name ?? '']),
    ...listOf(matrix.include).flatMap((leg) => mappingOf(leg)[name ?? ''] ?? []),
  ];
  return legs.length > 0 ? legs.map(String) : [text];
}

function checkWorkspaces({ step, job }: StepInFile, repository: Repository): void {
  const lines = valuesOf(step.inputs.workspaces || '.', job).flatMap((text) => text.trim().split('\n'));
  for (const line of lines) {
    const [folder = '', output = 'target'] = line
      .split('->')
      .map((part) => posix.join(part.trim(), '.').replace(/\/$/, ''));
    if (output !== 'target') giveUp(`It caches ${output}, and the cargo preset "target".`);
    const isProject = repository.projectsOf('cargo').some((project) => project.folder === folder);
    if (!isProject) giveUp(`The cargo preset is not sure to find a workspace at "${folder}".`);
    const problem = whyUnfit('cargo', [folder], repository);
    if (problem) giveUp(`As it is, ${problem}.`);
  }
}

function refuseIfItKeepsPrograms({ step, steps }: StepInFile): void {
  if (step.inputs['cache-bin']?.toLowerCase() === 'false') return;
  const later = steps.slice(steps.indexOf(step) + 1);
  const installs = later.some(({ value }) => /\bcargo (\+\S+ )?(install|binstall)\b/.test(String(value.run)));
  if (installs) giveUp('It also keeps the programs of "cargo install", which the cargo preset does not.');
}

/** rust-cache turns Cargo's incremental data off, as writing it is wasted time. So does this toolchain's action. */
function setsIncremental({ file, job, steps }: StepInFile): boolean {
  const isInEnv = [file.get(['env']), job?.env].some((env) => 'CARGO_INCREMENTAL' in mappingOf(env));
  return isInEnv || steps.some(({ action }) => action === 'dtolnay/rust-toolchain');
}
