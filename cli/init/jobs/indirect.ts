/** Many jobs run their tools through a script of the repository or through make. This finds the commands behind those. */
import type { Repository } from './repository.ts';
import { type Command, commandsIn, resolveFolder, type Variables } from './shell.ts';

/**
 * The command itself, and then those that it runs. `seen` has the commands that were followed already, as scripts may
 * call one another.
 */
export function withInnerCommands(
  command: Command,
  repository: Repository,
  variables: Variables,
  seen: Set<string> = new Set(),
): Command[] {
  const id = command.words.join(' ');
  if (seen.has(id)) return [command];
  seen.add(id);
  const inner = innerCommandsOf(command, repository, variables);
  return [command, ...inner.flatMap((one) => withInnerCommands(one, repository, variables, seen))];
}

/** None for a command that is neither make nor a script that can be read. */
export function innerCommandsOf(command: Command, repository: Repository, variables: Variables): Command[] {
  const isMake = /^g?make$/.test(command.words[0] ?? '');
  return isMake ? commandsOfMake(command, repository) : commandsOfScript(command, repository, variables);
}

function commandsOfScript({ words, folder }: Command, repository: Repository, variables: Variables): Command[] {
  const [program = '', ...args] = words;
  const isShell = /^(bash|sh|pwsh|source|\.)$/.test(program);
  const script = isShell ? args.find((word) => !word.startsWith('-')) : program;
  // The wrappers of Gradle and Maven are tools in their own right.
  if (!script || !(isShell || /[\\/]/.test(script)) || /(gradlew|mvnw)$/.test(script)) return [];
  const path = resolveFolder(folder, script);
  const text = path && path !== '..' ? repository.textOf(path) : '';
  const isShellScript = /\.(sh|bash|ps1)$/.test(script) || /^#!.*\b(ba|z)?sh\b/.test(text);
  return isShellScript ? commandsIn(text, folder, variables) : [];
}

interface Rule {
  targets: string[];
  prerequisites: string[];
  recipe: string[];
}

function commandsOfMake({ words, folder: start }: Command, repository: Repository): Command[] {
  const flagAt = words.indexOf('-C');
  const folder = flagAt < 0 ? start : resolveFolder(start, words[flagAt + 1] ?? '');
  if (folder === undefined || folder === '..') return [];
  const rules = rulesIn(repository.textOf(folder, 'Makefile'));
  const named = words.filter((word, at) => at > 0 && at !== flagAt + 1 && !/^-|=|^\d+$/.test(word));
  const ordinary = rules.flatMap(({ targets }) => targets).filter((target) => !/^\.|%/.test(target));
  const wanted = new Set(named.length > 0 ? named : ordinary.slice(0, 1));
  const lines: string[] = [];
  // The loop also visits the prerequisites that are added to the set on the way.
  for (const target of wanted) {
    for (const { prerequisites, recipe } of rules.filter(({ targets }) => targets.includes(target))) {
      for (const prerequisite of prerequisites) wanted.add(prerequisite);
      lines.push(...recipe);
    }
  }
  return lines.flatMap((line) => commandsIn(line.replace(/^[\s@+-]+/, ''), folder, {}));
}

function rulesIn(makefile: string): Rule[] {
  const wordsOf = (list = ''): string[] => list.split(/\s+/).filter(Boolean);
  const values = new Map([['MAKE', 'make']]);
  const rules: Rule[] = [];
  for (const written of makefile.replace(/\\\r?\n/g, ' ').split(/\r?\n/)) {
    const line = written.replace(/\$[({](\w+)[)}]/g, (whole, name: string) => values.get(name) ?? whole);
    const [, variable, value = ''] = /^(\w+)\s*[:?]?=(.*)/.exec(line) ?? [];
    const [, targets, prerequisites] = /^([^#=:]+):(?!=)([^#]*)/.exec(line) ?? [];
    if (line.startsWith('\t')) rules.at(-1)?.recipe.push(line);
    else if (variable) values.set(variable, value.trim());
    else if (targets) rules.push({ targets: wordsOf(targets), prerequisites: wordsOf(prerequisites), recipe: [] });
  }
  return rules;
}
