/** Finds the workflow that builds and tests a project, among those that do its chores. */
import { basename } from 'node:path';
import type { YamlFile } from '../document.ts';
import { eventsOf } from '../platform.ts';
import { mappingOf } from '../values.ts';
import type { CiJob } from './job.ts';

const mainName = /^(ci|cicd|build|tests?|run-tests|main|pipeline|continuous-integration)\./i;
const choreName = /release|publish|deploy|codeql|docs?\b|lint|changelog|spell|bench|fuzz|nightly|legacy|size|label/i;
const testCommand = /\b(test|tests|pytest|tox|nox|ctest|rspec|rake|phpunit|verify)\b/;

/** The higher, the more likely. It does not depend on the caches that a file has, so a second run picks the same one. */
export function rankOf(file: YamlFile, jobs: readonly CiJob[]): number {
  const name = basename(file.path);
  const events = eventsOf(mappingOf(file.value));
  const scripts = JSON.stringify(file.get(['jobs']) ?? '').match(/"run":"(?:\\.|[^"\\])*"/g) ?? [];
  const signs: [holds: boolean, weight: number][] = [
    [events.includes('pull_request') || events.includes('workflow_call'), 4],
    [scripts.some((script) => testCommand.test(script)), 3],
    [jobs.some(({ tools }) => tools.length > 0), 3],
    [mainName.test(name), 2],
    [choreName.test(name), -4],
  ];
  const building = jobs.filter(({ builds }) => builds).length;
  // The number of jobs only decides a tie.
  return signs.reduce((sum, [holds, weight]) => sum + (holds ? weight : 0), building / (building + 1));
}
