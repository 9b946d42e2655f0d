/** Writes the parts of a GitHub workflow. */
import { blockOf, YamlFile } from '../document.ts';
import { actionReference, type Draft, type Release } from '../platform.ts';
import { listOf, type Mapping } from '../values.ts';
import type { Step } from './steps.ts';

export const workflowFolder = '.github/workflows';

/** An action's inputs are text, so a list is written as one item to a line. */
export function stepFor(release: Release, action: string, options: Mapping, condition: Mapping = {}): Mapping {
  const inputs = Object.entries(options).map(([name, value]) => [
    name,
    Array.isArray(value) && value.length > 1 ? `${value.join('\n')}\n` : listOf(value)[0],
  ]);
  const uses = actionReference(release, action);
  return inputs.length > 0 ? { uses, ...condition, with: Object.fromEntries(inputs) } : { uses, ...condition };
}

export function workflowText(workflow: Mapping): string {
  const sections = Object.entries(workflow).map(([key, value]) => blockOf({ [key]: value }, ''));
  return `${sections.join('\n\n')}\n`;
}

export function addWorkflow({ files, notes }: Draft, name: string, comment: string, workflow: Mapping): void {
  const path = `${workflowFolder}/${name}`;
  if (files.some((file) => file.path === path)) notes.push(`${path} exists, and was left as it is.`);
  else files.push(new YamlFile(path, `# ${comment}\n${workflowText(workflow)}`));
}

export const isOnGitHubStore = ({ store = 'github' }: Mapping): boolean => String(store).toLowerCase() === 'github';

/** The steps that give a job its credentials for a bucket, and the permission that they need. */
export function bucketAccessOf(steps: readonly Step[]): { steps: Mapping[]; permissions: Mapping } {
  const logins = steps.filter(({ action }) => action.includes('configure-aws-credentials'));
  return { steps: logins.map(({ value }) => value), permissions: logins.length > 0 ? { 'id-token': 'write' } : {} };
}
