/** A warming job runs on the default branch and on a schedule, so it may repeat only commands that are known to do no harm. */
import { innerCommandsOf } from './indirect.ts';
import type { Repository } from './repository.ts';
import { type Command, commandsIn, type Variables } from './shell.ts';
import { plainWords, withoutFlags } from './words.ts';

/** Each matches a command's program and those of its arguments that are no flags. */
const harmless = [
  /^(\[\[?|test|true|false|for|case|done|fi|esac|elif|\}|set|exit|echo|printf|pwd|ls|cat|which|uname|date|env|nproc)( |$)/,
  /^(mkdir|cp|mv|rm|ln|touch|chmod|tar|unzip|sed|grep|cut|head|tail|tr|tee|dirname|basename)( |$)/,
  /^(apt|apt-get|add-apt-repository|apk|dnf|yum|brew|choco|pipx|rustup|nvm|pyenv|mise install|asdf install|venv|virtualenv)( |$)/,
  /^(source|\.) \S*activate$/,
  /^git (config|submodule|lfs|fetch|rev-parse)( |$)/,
  // These two follow `corepack`.
  /^(enable|prepare)( |$)/,
  /^(yarn|bundle)$/,
  /^(npm|yarn|pnpm|bun|pip[\d.]*|uv pip|uv python|uv tool|uv|poetry|pipenv|gem|bundle|composer|opam|pod) (ci|i|install|clean-install|fetch|sync|update|require|config|venv|env|set)( |$)/,
  /^go (build|test|vet|install|env|version|mod download)( |$)/,
  /^cargo (build|check|test|clippy|doc|fetch|nextest|hack|fmt|install|update|metadata)( |$)/,
  /^(dotnet|swift) (restore|build|test)( |$)/,
  /^mix (deps\.get|compile|test|local\.\w+)( |$)/,
  /^cmake( |$)/,
  /^mvnw?( (clean|compile|test|package|verify|install|dependency:\S+))+$/,
  /^gradlew?( (clean|assemble|build|check|test|dependencies))+$/,
];

const sendsData = /^(-X|-d|-F|-T|--(request|data\S*|form|upload-file|json|post\S*|method))$/;

function isHarmless(command: Command): boolean {
  const words = plainWords({ words: command.words.slice(command.words[0] === 'sudo' ? 1 : 0) });
  if (/^(curl|wget)$/.test(words[0] ?? '')) return !words.some((word) => sendsData.test(word));
  const asksForVersion = words.length === 2 && /^(--version|-version|-v|-V|-vV|--info)$/.test(words[1] ?? '');
  const line = withoutFlags(words);
  return asksForVersion || harmless.some((pattern) => pattern.test(line));
}

const maxDepth = 3;

/** The first command of a script that may do more than set a tool up, install or build. */
export function unknownCommandIn(script: string, repository: Repository, variables: Variables): string | undefined {
  const isUnknown = (command: Command, depth: number): boolean => {
    if (isHarmless(command)) return false;
    const inner = depth < maxDepth ? innerCommandsOf(command, repository, variables) : [];
    return inner.length === 0 || inner.some((one) => isUnknown(one, depth + 1));
  };
  const unknown = commandsIn(script, '.', variables).find((command) => isUnknown(command, 0));
  return unknown?.words
    .filter((word) => !word.startsWith('+'))
    .slice(0, 2)
    .join(' ');
}

export function unknownCommandReason(job: string, command: string): string {
  return `"${job}" runs "${command}", which may do more than set up and install. Name a safe command with --install.`;
}
