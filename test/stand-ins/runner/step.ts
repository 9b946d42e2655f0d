import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { redacted, type Started, startProcess, type Variables } from '../process.ts';
import { type Command, parseCommand, parseCommandFile } from './commands.ts';

export interface StepResult {
  exitCode: number;
  outputs: Record<string, string>;
  state: Record<string, string>;
  /** What it added to the environment of later steps. */
  exported: Record<string, string>;
  /** As the web page shows it: masked, with `Warning:` and `Error:` lines, and without debug lines. */
  log: string;
  warnings: string[];
  errors: string[];
  notices: string[];
  summary: string;
  /** Every workflow command that the runner obeyed, unmasked. */
  commands: Command[];
}

interface Surroundings {
  cwd: string;
  temp: string;
  env: Variables;
  /** The job's. The step adds to them. */
  masks: Set<string>;
  onLine?(line: string): void;
}

const FILES = ['GITHUB_OUTPUT', 'GITHUB_STATE', 'GITHUB_ENV', 'GITHUB_PATH', 'GITHUB_STEP_SUMMARY'];
const SHOWN: Record<string, string> = { warning: 'Warning: ', error: 'Error: ', notice: 'Notice: ', group: '' };

export function startStep(argv: string[], around: Surroundings): Started & { result: Promise<StepResult> } {
  const folder = mkdtempSync(join(around.temp, '_runner_file_commands-'));
  const files = Object.fromEntries(FILES.map((name) => [name, join(folder, name)]));
  for (const file of Object.values(files)) writeFileSync(file, '');

  const lines: string[] = [];
  const commands: Command[] = [];
  const masked = (text: string) => redacted(text, around.masks, '***');
  const onLine = (line: string) => {
    const command = parseCommand(line);
    if (command) commands.push(command);
    if (command?.name === 'add-mask') {
      for (const secret of command.data.split(/[\r\n]/)) if (secret.trim()) around.masks.add(secret.trim());
    }
    if (command && !(command.name in SHOWN)) return;
    const shown = masked(command ? SHOWN[command.name] + command.data : line);
    lines.push(shown);
    around.onLine?.(shown);
  };
  const started = startProcess(argv, { cwd: around.cwd, env: { ...files, ...around.env }, onLine });

  const named = (name: string) => commands.filter((command) => command.name === name);
  const messages = (name: string) => named(name).map(({ data }) => masked(data));
  const values = (file: string, olderCommand = '') => ({
    ...Object.fromEntries(named(olderCommand).map(({ properties, data }) => [properties.name, data])),
    ...parseCommandFile(readFileSync(files[file], 'utf8')),
  });
  const result = started.exited.then((exitCode) => ({
    exitCode,
    outputs: values('GITHUB_OUTPUT', 'set-output'),
    state: values('GITHUB_STATE', 'save-state'),
    exported: values('GITHUB_ENV'),
    log: lines.join('\n'),
    warnings: messages('warning'),
    errors: messages('error'),
    notices: messages('notice'),
    summary: masked(readFileSync(files.GITHUB_STEP_SUMMARY, 'utf8')),
    commands,
  }));
  return { ...started, result };
}
